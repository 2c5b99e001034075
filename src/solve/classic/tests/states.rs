//! Looking into states, and the sampled textbook cooling.

use super::super::textbook::sampled_textbook;
use super::*;
use crate::model::Unit;
use crate::model::classic_settings::Decoder;

#[test]
fn a_states_bits_decode_to_its_layout_by_steps_that_each_take_a_candidate_corner() {
    let (mut job, settings) = case(1);
    job.pieces.iter_mut().step_by(2).for_each(|piece| piece.rotate = true);
    let whole = Arc::new(Problem::new(Arc::new(job)).unwrap());
    for ((name, decoder), blocks) in Decoder::NAMES.into_iter().flat_map(|rule| [(rule, None), (rule, Some(2))]) {
        let settings = ClassicSettings { decoder: Some(decoder), blocks, ..settings.clone() };
        let mut annealer = Annealer::new(Arc::clone(&whole), &settings, 1, Halt::default()).unwrap();
        for _ in 0..12 {
            let (layout, problem) = (annealer.step().unwrap().proposed, annealer.problem());
            let (bits, mut placed) = (problem.bits(&layout).unwrap(), 0);
            assert_eq!(bits.len() as u64, whole.copies() - u64::from(blocks.unwrap_or(0)));
            assert_eq!(problem.decoded(&bits, annealer.parameters()), *layout, "{name}");
            for step in (0..).map_while(|done| problem.decoding_step(&layout, decoder, done)) {
                let first = &layout.sheets[0].placements[placed];
                assert!(step.next.start == placed && step.candidates.contains(&(first.x, first.y)), "{name}");
                placed = step.next.end;
            }
            assert_eq!(placed, layout.sheets[0].placements.len());
        }
    }
}

#[test]
fn a_sampled_cooling_goes_from_most_worse_moves_accepted_to_hardly_any() {
    for job in [case(1).0, case(2).0.in_unit(Unit::Inch), case(3).0] {
        let settings = sampled_textbook(&Arc::new(Problem::new(Arc::new(job.clone())).unwrap()), Halt::default());
        let frames = run(&job, &ClassicSettings { chain: Some(120.0), ..settings.clone() }, 2).frames;
        let share =
            |frames: &[Frame]| frames[239].moment.worsening.less(&frames[0].moment.worsening).means().unwrap().1;
        let (first, last) = (share(&frames), share(&frames[frames.len() - 240..]));
        assert!(first > 0.65 && first < 0.9 && last < 0.03, "{}: {first} to {last} with {settings:?}", job.name);
    }
}
