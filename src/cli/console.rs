//! Windows gives a program either a console window or no way to print. This one wants neither.

/// Closes the console if it was opened only for this program, as it is on a double click.
///
/// The program is built for the console, so that a shell waits for its commands and gets their output and status.
pub(super) fn close_if_own() {
    use windows_sys::Win32::System::Console::{FreeConsole, GetConsoleProcessList};
    let mut processes = [0; 2];
    // SAFETY: the buffer holds as many entries as the call is told, and `FreeConsole` has no conditions.
    unsafe {
        if GetConsoleProcessList(processes.as_mut_ptr(), processes.len() as u32) == 1 {
            FreeConsole();
        }
    }
}
