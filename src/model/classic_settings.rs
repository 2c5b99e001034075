//! The parameters of the classic method.

use serde::{Deserialize, Serialize};

/// What is unset follows from the job's scale.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ClassicSettings {}
