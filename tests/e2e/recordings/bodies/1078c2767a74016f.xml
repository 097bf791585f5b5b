<?xml version="1.0" encoding="UTF-8"?><feed xmlns="http://www.w3.org/2005/Atom" xmlns:georss="http://www.georss.org/georss"><title>coast:leases</title><id>http://geoserver.test/geoserver/wms?service=wms&amp;request=GetMap&amp;version=1.1.1&amp;format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;styles=coast%3Aleases_plain&amp;cql_filter=NOT%20%28%22kind%22%20%3D%20%27naval%27%29%20AND%20%22depth%22%20%3C%209&amp;height=80&amp;width=160&amp;transparent=true&amp;bbox=20.0%2C60.0%2C22.0%2C61.0&amp;srs=EPSG%3A4326&amp;format_options=MODE%3Adownload%3BSUPEROVERLAY%3Afalse</id><link href="http://geoserver.test/geoserver/wms?service=wms&amp;request=GetMap&amp;version=1.1.1&amp;format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;styles=coast%3Aleases_plain&amp;cql_filter=NOT%20%28%22kind%22%20%3D%20%27naval%27%29%20AND%20%22depth%22%20%3C%209&amp;height=80&amp;width=160&amp;transparent=true&amp;bbox=20.0%2C60.0%2C22.0%2C61.0&amp;srs=EPSG%3A4326&amp;format_options=MODE%3Adownload%3BSUPEROVERLAY%3Afalse" rel="self"/><updated>2026-12-25T03:39:05Z</updated><entry><title>leases.1</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.1</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.1" rel="self"/><updated>2026-12-25T03:39:05Z</updated><content type="html"><![CDATA[<h4>leases</h4>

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
]]></content><georss:where><georss:polygon>60.03 20.22 60.22 20.22 60.22 20.03 60.03 20.03 60.03 20.22</georss:polygon></georss:where></entry><entry><title>leases.4</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.4</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.4" rel="self"/><updated>2026-12-25T03:39:05Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 4</span></li>
  
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">6</span></li>
  <li><strong><span class="atr-name">harvest</span>:</strong> <span class="atr-value">3.75</span></li>
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">4/15/10, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-4</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">100</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.03 20.97 60.22 20.97 60.22 20.78 60.03 20.78 60.03 20.97</georss:polygon></georss:where></entry><entry><title>leases.7</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.7</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.7" rel="self"/><updated>2026-12-25T03:39:05Z</updated><content type="html"><![CDATA[<h4>leases</h4>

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
]]></content><georss:where><georss:polygon>60.03 21.72 60.22 21.72 60.22 21.53 60.03 21.53 60.03 21.72</georss:polygon></georss:where></entry><entry><title>leases.10</title><author><name/></author><id>http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.10</id><link href="http://geoserver.test/geoserver/wms/reflect?format=application%2Fatom%2Bxml&amp;layers=coast%3Aleases&amp;featureid=leases.10" rel="self"/><updated>2026-12-25T03:39:05Z</updated><content type="html"><![CDATA[<h4>leases</h4>

<ul class="textattributes">
  
  <li><strong><span class="atr-name">name</span>:</strong> <span class="atr-value">Skär 10</span></li>
  <li><strong><span class="atr-name">description</span>:</strong> <span class="atr-value">Ö'10, "east" <&>; 海</span></li>
  <li><strong><span class="atr-name">kind</span>:</strong> <span class="atr-value">mussel</span></li>
  <li><strong><span class="atr-name">depth</span>:</strong> <span class="atr-value">8</span></li>
  
  <li><strong><span class="atr-name">granted</span>:</strong> <span class="atr-value">10/15/12, 12:00 AM</span></li>
  <li><strong><span class="atr-name">holder</span>:</strong> <span class="atr-value">SECRET-holder-10</span></li>
  <li><strong><span class="atr-name">fee</span>:</strong> <span class="atr-value">300</span></li>
</ul>
]]></content><georss:where><georss:polygon>60.28 20.47 60.47 20.47 60.47 20.28 60.28 20.28 60.28 20.47</georss:polygon></georss:where></entry></feed>