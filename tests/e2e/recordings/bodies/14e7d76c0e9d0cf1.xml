<?xml version="1.0" encoding="UTF-8"?><feed xmlns="http://www.w3.org/2005/Atom" xmlns:georss="http://www.georss.org/georss"><title>coast:leases</title><id>http://geoserver.test/geoserver/wms?service=wms&amp;request=GetMap&amp;version=1.1.1&amp;format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;styles=coast%3Aleases_plain&amp;cql_filter=NOT%20%28%22kind%22%20%3D%20%27naval%27%29%20OR%20%28NOT%20%28%22kind%22%20%3D%20%27naval%27%29%20AND%20%22kind%22%20%3C%20%22kind%22%29&amp;height=80&amp;width=160&amp;transparent=false&amp;bbox=20.0%2C60.0%2C22.0%2C61.0&amp;srs=EPSG%3A4326&amp;format_options=MODE%3Adownload%3BSUPEROVERLAY%3Afalse</id><link href="http://geoserver.test/geoserver/wms?service=wms&amp;request=GetMap&amp;version=1.1.1&amp;format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;styles=coast%3Aleases_plain&amp;cql_filter=NOT%20%28%22kind%22%20%3D%20%27naval%27%29%20OR%20%28NOT%20%28%22kind%22%20%3D%20%27naval%27%29%20AND%20%22kind%22%20%3C%20%22kind%22%29&amp;height=80&amp;width=160&amp;transparent=false&amp;bbox=20.0%2C60.0%2C22.0%2C61.0&amp;srs=EPSG%3A4326&amp;format_options=MODE%3Adownload%3BSUPEROVERLAY%3Afalse" rel="self"/><updated>2027-01-02T12:21:22Z</updated><entry><title>leases.1</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.1</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.1" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 1</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'1, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">5</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">0.0</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">1/15/10, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-1</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">0</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.03 20.22 60.22 20.22 60.22 20.03 60.03 20.03 60.03 20.22</georss:polygon></georss:where></entry><entry><title>leases.2</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.2</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.2" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 2</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'2, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">12</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">1.25</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">2/15/10, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-2</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1100</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.03 20.47 60.22 20.47 60.22 20.28 60.03 20.28 60.03 20.47</georss:polygon></georss:where></entry><entry><title>leases.4</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.4</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.4" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 4</span></li>
  
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">6</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">3.75</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">4/15/10, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-4</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">100</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.03 20.97 60.22 20.97 60.22 20.78 60.03 20.78 60.03 20.97</georss:polygon></georss:where></entry><entry><title>leases.5</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.5</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.5" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 5</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'5, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">13</span></li>
  
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">5/15/11, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-5</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1200</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.03 21.22 60.22 21.22 60.22 21.03 60.03 21.03 60.03 21.22</georss:polygon></georss:where></entry><entry><title>leases.7</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.7</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.7" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 7</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'7, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">7</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">7.5</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">7/15/11, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-7</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">200</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.03 21.72 60.22 21.72 60.22 21.53 60.03 21.53 60.03 21.72</georss:polygon></georss:where></entry><entry><title>leases.8</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.8</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.8" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 8</span></li>
  
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">14</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">8.75</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">8/15/11, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-8</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1300</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.03 21.97 60.22 21.97 60.22 21.78 60.03 21.78 60.03 21.97</georss:polygon></georss:where></entry><entry><title>leases.10</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.10</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.10" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 10</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'10, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">8</span></li>
  
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">10/15/12, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-10</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">300</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.28 20.47 60.47 20.47 60.47 20.28 60.28 20.28 60.28 20.47</georss:polygon></georss:where></entry><entry><title>leases.11</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.11</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.11" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 11</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'11, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">15</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">12.5</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">11/15/12, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-11</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1400</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.28 20.72 60.47 20.72 60.47 20.53 60.28 20.53 60.28 20.72</georss:polygon></georss:where></entry><entry><title>leases.13</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.13</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.13" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 13</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'13, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">9</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">15.0</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">1/15/13, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-13</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">400</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.28 21.22 60.47 21.22 60.47 21.03 60.28 21.03 60.28 21.22</georss:polygon></georss:where></entry><entry><title>leases.14</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.14</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.14" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 14</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'14, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">16</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">16.25</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">2/15/13, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-14</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1500</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.28 21.47 60.47 21.47 60.47 21.28 60.28 21.28 60.28 21.47</georss:polygon></georss:where></entry><entry><title>leases.16</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.16</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.16" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 16</span></li>
  
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">10</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">18.75</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">4/15/13, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-16</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">500</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.28 21.97 60.47 21.97 60.47 21.78 60.28 21.78 60.28 21.97</georss:polygon></georss:where></entry><entry><title>leases.17</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.17</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.17" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 17</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'17, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">17</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">20.0</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">5/15/14, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-17</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1600</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.53 20.22 60.72 20.22 60.72 20.03 60.53 20.03 60.53 20.22</georss:polygon></georss:where></entry><entry><title>leases.19</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.19</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.19" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 19</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'19, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">11</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">22.5</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">7/15/14, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-19</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">600</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.53 20.72 60.72 20.72 60.72 20.53 60.53 20.53 60.53 20.72</georss:polygon></georss:where></entry><entry><title>leases.20</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.20</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.20" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 20</span></li>
  
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">18</span></li>
  
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">8/15/14, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-20</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1700</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.53 20.97 60.72 20.97 60.72 20.78 60.53 20.78 60.53 20.97</georss:polygon></georss:where></entry><entry><title>leases.22</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.22</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.22" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 22</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'22, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">12</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">26.25</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">10/15/15, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-22</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">700</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.53 21.47 60.72 21.47 60.72 21.28 60.53 21.28 60.53 21.47</georss:polygon></georss:where></entry><entry><title>leases.23</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.23</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.23" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 23</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'23, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">19</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">27.5</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">11/15/15, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-23</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1800</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.53 21.72 60.72 21.72 60.72 21.53 60.53 21.53 60.53 21.72</georss:polygon></georss:where></entry><entry><title>leases.25</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.25</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.25" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 25</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'25, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">13</span></li>
  
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">1/15/16, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-25</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">800</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.78 20.22 60.97 20.22 60.97 20.03 60.78 20.03 60.78 20.22</georss:polygon></georss:where></entry><entry><title>leases.26</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.26</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.26" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 26</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'26, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">20</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">31.25</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">2/15/16, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-26</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1900</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.78 20.47 60.97 20.47 60.97 20.28 60.78 20.28 60.78 20.47</georss:polygon></georss:where></entry><entry><title>leases.28</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.28</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.28" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 28</span></li>
  
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">14</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">33.75</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">4/15/16, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-28</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">900</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.78 20.97 60.97 20.97 60.97 20.78 60.78 20.78 60.78 20.97</georss:polygon></georss:where></entry><entry><title>leases.29</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.29</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.29" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 29</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'29, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">21</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">35.0</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">5/15/17, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-29</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">2000</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.78 21.22 60.97 21.22 60.97 21.03 60.78 21.03 60.78 21.22</georss:polygon></georss:where></entry><entry><title>leases.31</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.31</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.31" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 31</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'31, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">15</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">37.5</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">7/15/17, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-31</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">1000</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.78 21.72 60.97 21.72 60.97 21.53 60.78 21.53 60.78 21.72</georss:polygon></georss:where></entry><entry><title>leases.32</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.32</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.32" rel="self"/><updated>2027-01-02T12:21:22Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 32</span></li>
  
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">kelp</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">22</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">38.75</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">8/15/17, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-32</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">2100</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.78 21.97 60.97 21.97 60.97 21.78 60.78 21.78 60.78 21.97</georss:polygon></georss:where></entry></feed>