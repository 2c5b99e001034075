//! The Classroom.
