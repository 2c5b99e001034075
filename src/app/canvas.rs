//! Paints a drawing with egui.
