//! What `serve --demo` tells a newcomer to try.

use crate::geoserver::catalog::Catalog;
use crate::geoserver::upstream::Upstream;

pub struct Welcome {
    path: String,
    catalog: Catalog,
}

impl Welcome {
    pub fn new(upstream: &Upstream, catalog: Catalog) -> Self {
        Self { path: upstream.path().into(), catalog }
    }

    /// It goes to standard error, like the first password, and not through the log.
    pub async fn print(self, data: String, admin: String) {
        let Self { path, catalog } = self;
        eprintln!(
            "
The example policy is for GeoServer's sample layers. In a new store, it has these logins:

  alice / alice-demo   reads nearly everything
  bob / bob-demo       reads four columns of the large western states in topp:states
  anonymous            reads the workspace tiger

  Try        curl -u bob:bob-demo '{data}{path}/wfs?request=GetFeature&version=2.0.0&typeNames=topp:states&resultType=hits'
  In QGIS    {data}{path}/ows?REQUIREAUTH=1
  Console    {admin}/ (as admin)
"
        );
        if let Err(error) = catalog.pin().await {
            eprintln!(
                "
{error}
mapwarden keeps trying. You can:

  start a GeoServer   docker run --publish 127.0.0.1:8080:8080 docker.osgeo.org/geoserver:2.26.2
  name another one    mapwarden serve --demo --upstream URL
  do without one      mapwarden demo
"
            );
        }
    }
}
