use std::sync::Arc;

use super::*;
use crate::chart::Inks;
use crate::drawing::{Area, Color, Drawing, Mapping, Shape, Style};
use crate::export::raster::Raster;
use crate::model::testing::{at, piece, stock};
use crate::model::{Goal, Job, Method, Sheet};
use crate::solve::recording::{Decision, Frame, Layout, Moment, Worsening};

fn job() -> Job {
    Job { name: "Shelves <&>".to_owned(), ..Job::new(Goal::Fill, vec![stock(20, 10)], vec![piece(8, 4, 3)]) }
}

/// A start, and then a move that overhangs and is rejected.
fn recording() -> Recording {
    let layout = |placements, score, overhang| {
        Arc::new(Layout { sheets: vec![Sheet::new(0, placements)], objective: 2.0 * score, score, overhang })
    };
    let (first, second) = (layout(vec![at(0, 0, 0)], 16.0, 0.0), layout(vec![at(0, 0, 0), at(0, 18, 0)], 8.0, 24.0));
    let moment =
        Moment { level: 1, temperature: 8.0, current: 16.0, feasible: true, best: Some(16.0), ..Moment::default() };
    let start = Frame { moment, before: first.clone(), proposed: first.clone(), best: first, attempt: None };
    let decision = Decision {
        added: Some(0),
        removed: None,
        loss: 16.0,
        tolerance: 8.0,
        probability: 0.135,
        draw: Some(0.5),
        accepted: false,
    };
    let worsening = Worsening { proposed: 1.0, probability: 0.135, accepted: 0.0 };
    let mut recording = Recording::new(Arc::new(job()), Method::Classic);
    recording.push(start.clone());
    recording.push(Frame {
        moment: Moment { moves: 1, decision: Some(decision), worsening, ..moment },
        proposed: second,
        ..start
    });
    recording
}

/// Each picture as it is shown, in RGBA.
fn pictures(gif: &[u8]) -> Vec<Vec<u8>> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut pictures: Vec<Vec<u8>> = Vec::new();
    for frame in options.read_info(gif).unwrap() {
        let mut picture = frame.unwrap().buffer.to_vec();
        for (pixel, before) in picture.chunks_mut(4).zip(pictures.last().into_iter().flat_map(|last| last.chunks(4))) {
            if pixel[3] == 0 {
                pixel.copy_from_slice(before);
            }
        }
        pictures.push(picture);
    }
    pictures
}

#[test]
fn the_trace_has_a_row_for_the_start_and_for_each_move() {
    let table = String::from_utf8(RunFormat::Trace.contents(&recording(), &[]).unwrap()).unwrap();
    let rows = [
        "move,level,temperature,added,removed,delta,probability,draw,accepted,current,feasible,best",
        "0,1,8.0,,,,,,,16.0,1,16.0",
        "1,1,8.0,1,,16.0,0.135,0.5,0,16.0,1,16.0",
    ];
    assert_eq!(table.lines().collect::<Vec<_>>(), rows);
}

#[test]
fn only_the_part_of_a_piece_beyond_the_plate_is_red() {
    let (job, sheet) = (job(), Sheet::new(0, vec![at(0, 0, 0), at(0, 18, 0)]));
    let mut drawing = Drawing::new(300.0, 100.0, Style::Light);
    let place = (&Mapping::new([0.0, 100.0], 10.0), Area::sized(0.0, 0.0, 300.0, 100.0));
    stage::draw_state(&mut drawing, &job, &sheet, place, Style::Light, 12.0);
    let red = drawing.shapes.iter().filter_map(|shape| match shape {
        Shape::Box { area, fill, .. } if *fill == Some(Inks::of(Style::Light).overhang) => Some(*area),
        _ => None,
    });
    assert_eq!(red.collect::<Vec<_>>(), [Area::sized(200.0, 60.0, 60.0, 40.0)]);
}

#[test]
fn a_gif_shows_flat_colours_exactly() {
    let picture = |index: usize| {
        let color = |pixel: usize| if pixel / 700 == index { [200, 30, 90, 255] } else { [250, 250, 240, 255] };
        Raster { width: 70, height: 30, rgba: (0..2_100).flat_map(color).collect() }
    };
    let gif = gif_writer::write(3, |index| Some(picture(index))).unwrap();
    assert!(pictures(&gif) == [0, 1, 2].map(|index| picture(index).rgba));
}

#[test]
fn the_animation_has_a_picture_for_each_move_of_a_short_run() {
    let pictures = pictures(&RunFormat::Animation.contents(&recording(), &[]).unwrap());
    assert!(pictures.len() == 2 && pictures[0] != pictures[1]);
}

#[test]
fn the_page_holds_the_four_plots_and_names_the_earlier_runs() {
    let earlier = EarlierRun { name: "Quench, seed 3".to_owned(), curves: recording().curves(1), color: Color::BLACK };
    let page = page(&recording(), &[earlier]);
    for expected in
        ["Classic annealing: Shelves <&>", "Temperature", "Worse moves", "Score", "exp(−Δ/kT)", "Quench, seed 3"]
    {
        assert!(page.texts().any(|text| text.content() == expected), "{expected}");
    }
}
