//! Writing to standard output and standard error, either of which may be closed.

use std::io::{self, ErrorKind, Write};

use super::Failure;
use crate::files::cause_of;

/// Writes a command's result to standard output. A reader that has seen enough, such as `head`, is no failure.
pub(super) fn print(text: &str) -> Result<(), Failure> {
    stream(|output| output.write_all(text.as_bytes()))
}

/// As [`print()`], for a result that is written a little at a time.
pub(super) fn stream(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let mut output = io::stdout().lock();
    match write(&mut output).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::input(text!("command-cannot-print", cause = cause_of(&error))))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error. The kind is `note`, `warning`, `error` or `wrote`.
pub(super) fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{}", text!("command-remark", kind, message = printable(message)));
}

pub(super) fn warn(message: &str) {
    tell("warning", message);
}

/// Keeps the text of a user's file from steering the terminal.
pub(super) fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() && letter != '\n', " ")
}
