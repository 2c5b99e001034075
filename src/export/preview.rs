//! What an export will look like.
