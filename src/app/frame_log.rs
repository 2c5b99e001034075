//! How long each frame takes to build, for measurements.

use std::io::Write;
use std::time::{Duration, Instant};

use eframe::egui::{Context, FullOutput, Plugin, RawInput};

/// Writes a line for each pass over the window to standard error.
pub(super) struct FrameLog {
    launched: Instant,
    began: Instant,
}

impl FrameLog {
    /// `None` unless `PLATECUT_FRAME_LOG` is set. Times count from this call.
    pub(super) fn if_wanted() -> Option<Self> {
        let now = Instant::now();
        std::env::var_os("PLATECUT_FRAME_LOG").map(|_| Self { launched: now, began: now })
    }
}

impl Plugin for FrameLog {
    fn debug_name(&self) -> &'static str {
        "frame log"
    }

    fn input_hook(&mut self, _: &Context, _: &mut RawInput) {
        self.began = Instant::now();
    }

    fn output_hook(&mut self, ctx: &Context, output: &mut FullOutput) {
        let layout = self.began.elapsed();
        // eframe makes the triangles where no hook can time it, so they are made once more here.
        let shapes = output.shapes.clone();
        let start = Instant::now();
        drop(ctx.tessellate(shapes, output.pixels_per_point));
        let milliseconds = |time: Duration| time.as_secs_f64() * 1000.0;
        let (at, built) = (milliseconds(self.began - self.launched), milliseconds(layout + start.elapsed()));
        writeln!(std::io::stderr(), "frame at {at:.0} ms built in {built:.2} ms").ok();
    }
}
