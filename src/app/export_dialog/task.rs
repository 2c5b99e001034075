//! Work on another thread, so that the window keeps answering.

use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;

use eframe::egui::Context;

pub(super) struct Task<T>(Receiver<T>);

/// Wakes the window when the thread ends, however it ends.
struct Waker(Context);

impl Drop for Waker {
    fn drop(&mut self) {
        self.0.request_repaint();
    }
}

impl<T: Send + 'static> Task<T> {
    pub(super) fn start(ctx: &Context, name: &str, work: impl FnOnce() -> T + Send + 'static) -> Self {
        let ((sender, receiver), waker) = (mpsc::channel(), Waker(ctx.clone()));
        // A thread that cannot start drops the sender, which `finished` reports. Nor is a closed dialog an error.
        let _ = thread::Builder::new().name(name.to_owned()).spawn(move || {
            let (_waker, sender) = (waker, sender);
            let _ = sender.send(work());
        });
        Self(receiver)
    }

    pub(super) fn finished(&self) -> Option<Result<T, String>> {
        match self.0.try_recv() {
            Ok(result) => Some(Ok(result)),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(Err("The export stopped before it was finished".to_owned())),
        }
    }
}
