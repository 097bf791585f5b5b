//! What is done to GeoServer's reply on its way to the client.
