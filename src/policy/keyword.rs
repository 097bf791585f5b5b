//! The fixed words of a policy. They are read in any case.

macro_rules! keywords {
    ($(#[$meta:meta])* $name:ident, $what:literal: $($variant:ident = $word:literal),+) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd, schemars::JsonSchema, serde::Serialize)]
        pub enum $name {
            $(#[serde(rename = $word)] $variant),+
        }

        impl $name {
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $word),+
                }
            }
        }

        impl std::str::FromStr for $name {
            type Err = super::PolicyError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                let mut all = [$(Self::$variant),+].into_iter();
                all.find(|word| word.as_str().eq_ignore_ascii_case(text.trim())).ok_or_else(|| {
                    let words = [$($word),+].join(", ");
                    super::PolicyError::Invalid(format!("{text:?} is not {}; use one of {words}", $what))
                })
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(self.as_str())
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                smol_str::SmolStr::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}

keywords!(Effect, "a rule's access": Allow = "ALLOW", Deny = "DENY", Limit = "LIMIT");
keywords!(AdminEffect, "an admin rule's access": Admin = "ADMIN", User = "USER");
keywords!(SpatialFilter, "a spatial filter type": Intersect = "INTERSECT", Clip = "CLIP");
keywords!(LayerType, "a layer type": Vector = "VECTOR", Raster = "RASTER", Group = "LAYERGROUP");
keywords!(
    /// What may be done with a column, least first.
    Access, "an attribute's access": None = "NONE", ReadOnly = "READONLY", ReadWrite = "READWRITE"
);
keywords!(
    /// How a denial looks, strictest first.
    CatalogMode, "a catalog mode": Hide = "HIDE", Mixed = "MIXED", Challenge = "CHALLENGE"
);
keywords!(
    /// How much a decision gives, least first.
    Level, "a decision": Deny = "deny", Limit = "limit", Allow = "allow"
);
keywords!(
    /// What a grant can limit.
    Aspect, "a limit": Rows = "rows", Area = "area", Attributes = "attributes", Styles = "styles"
);
