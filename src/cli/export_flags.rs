//! The flags that choose the form of an export.
