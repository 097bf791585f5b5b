<?xml version="1.0" encoding="UTF-8"?>
<gridSets>
  <gridSet>
    <name>UTM50WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM50WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM19WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM19WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM39WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM39WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM56WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM56WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM29WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM29WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM47WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM47WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM38WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM38WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM46WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM46WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM09WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM09WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM13WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM13WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM03WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM03WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM13WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM13WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UPSAntarcticWGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UPSAntarcticWGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM36WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM36WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM22WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM22WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM16WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM16WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM26WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM26WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>WebMercatorQuadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/WebMercatorQuadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM59WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM59WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM06WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM06WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM04WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM04WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM49WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM49WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM37WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM37WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM50WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM50WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM60WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM60WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM30WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM30WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM40WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM40WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM31WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM31WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM19WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM19WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM56WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM56WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM55WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM55WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM03WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM03WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM10WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM10WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM20WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM20WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM14WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM14WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM32WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM32WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM32WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM32WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>WorldCRS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/WorldCRS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM22WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM22WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM42WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM42WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>CanadianNAD83_LCCx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/CanadianNAD83_LCCx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>EuropeanETRS89_LAEAQuad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/EuropeanETRS89_LAEAQuad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM25WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM25WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM12WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM12WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM15WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM15WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM15WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM15WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM52WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM52WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM21WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM21WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>GlobalCRS84Scale</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/GlobalCRS84Scale.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM06WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM06WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>WebMercatorQuad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/WebMercatorQuad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM42WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM42WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM45WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM45WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>GlobalCRS84Pixel</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/GlobalCRS84Pixel.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>CanadianNAD83_LCC</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/CanadianNAD83_LCC.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>WorldMercatorWGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/WorldMercatorWGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM39WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM39WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM09WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM09WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>EuropeanETRS89_LAEAQuadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/EuropeanETRS89_LAEAQuadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM35WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM35WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM51WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM51WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM02WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM02WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM45WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM45WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM12WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM12WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM55WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM55WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM36WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM36WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM04WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM04WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM24WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM24WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM34WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM34WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UPSArcticWGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UPSArcticWGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UPSArcticWGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UPSArcticWGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM28WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM28WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM40WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM40WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM44WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM44WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM34WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM34WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM54WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM54WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM05WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM05WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM58WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM58WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM23WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM23WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UPSAntarcticWGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UPSAntarcticWGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM33WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM33WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM17WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM17WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM43WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM43WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM23WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM23WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>EPSG:900913</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/EPSG:900913.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM14WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM14WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM53WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM53WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM53WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM53WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM44WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM44WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM59WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM59WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM10WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM10WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM41WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM41WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM16WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM16WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM31WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM31WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM07WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM07WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM01WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM01WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>EPSG:4326x2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/EPSG:4326x2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM51WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM51WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM08WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM08WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM02WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM02WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM47WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM47WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM57WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM57WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM27WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM27WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM37WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM37WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM25WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM25WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM01WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM01WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM07WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM07WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM11WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM11WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM17WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM17WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM43WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM43WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM21WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM21WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM38WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM38WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM26WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM26WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM20WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM20WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM28WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM28WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>EPSG:4326</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/EPSG:4326.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM18WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM18WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM08WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM08WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM49WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM49WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM27WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM27WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM18WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM18WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM24WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM24WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM30WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM30WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM58WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM58WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM48WGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM48WGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM48WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM48WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM33WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM33WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM54WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM54WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>EPSG:900913x2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/EPSG:900913x2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM60WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM60WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM05WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM05WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM46WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM46WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM57WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM57WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>GoogleCRS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/GoogleCRS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM11WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM11WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>WorldMercatorWGS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/WorldMercatorWGS84Quadx2.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM29WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM29WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM52WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM52WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM35WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM35WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>UTM41WGS84Quad</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/UTM41WGS84Quad.xml" type="text/xml"/>
  </gridSet>
  <gridSet>
    <name>WorldCRS84Quadx2</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/gridsets/WorldCRS84Quadx2.xml" type="text/xml"/>
  </gridSet>
</gridSets>