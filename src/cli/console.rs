//! On Windows the program starts without a console, so that none opens beside its window.

use windows_sys::Win32::System::Console::{ATTACH_PARENT_PROCESS, AttachConsole};

/// Prints to the terminal that started the program, if one did. Output that was redirected stays so.
pub(super) fn attach_to_parent() {
    // SAFETY: the call has no conditions, and does nothing where there is no such console.
    unsafe { AttachConsole(ATTACH_PARENT_PROCESS) };
}
