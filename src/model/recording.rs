//! The recording has moved to `solve`.

pub(crate) use crate::solve::recording::*;
