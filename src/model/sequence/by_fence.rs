//! Once the sheet is in strips, brings the cuts of one fence setting together, and those on equal boards next to each
//! other, so that the boards can be stacked.

use super::{Pass, Sawing, Sequencer};

/// A sheet with more cuts stays in its order, strip by strip: its boards would be too many to have about.
const MOST_CUTS: usize = 400;

struct Task {
    pass: Pass,
    /// The task that makes its board.
    after: Option<usize>,
    /// The first task with the same fence.
    setting: usize,
    /// For such a first task: how many with that fence still wait for a cut at another.
    waiting: usize,
}

pub(super) fn reorder(rules: &Sequencer, sawing: &mut Sawing) {
    if sawing.passes.len() > MOST_CUTS {
        return;
    }
    let mut tasks: Vec<Task> = Vec::with_capacity(sawing.passes.len());
    for pass in sawing.passes.drain(sawing.on_sheet..) {
        let after = tasks.iter().rposition(|earlier| earlier.pass.board.contains(&pass.board));
        let setting = tasks.iter().position(|earlier| earlier.pass.fence() == pass.fence()).unwrap_or(tasks.len());
        let waits = after.is_some_and(|after| tasks[after].setting != setting);
        tasks.push(Task { pass, after, setting, waiting: 0 });
        tasks[setting].waiting += usize::from(waits);
    }
    let squares_an_end = |pass: &Pass| pass.cut.at + rules.kerf <= rules.usable.start(pass.cut.axis);
    let mut ready: Vec<usize> = (0..tasks.len()).filter(|&task| tasks[task].after.is_none()).collect();
    let mut last = sawing.passes.last().copied();
    loop {
        let urgency = |&task: &usize| {
            let Task { pass, setting, .. } = &tasks[task];
            let same_fence = last.is_some_and(|last| last.fence() == pass.fence());
            let stacks = last.is_some_and(|last| last.board.size() == pass.board.size());
            // Moving the fence to where other cuts are yet to become possible means moving it there twice.
            (!squares_an_end(pass), !same_fence, if same_fence { !stacks } else { tasks[*setting].waiting > 0 }, task)
        };
        let Some(next) = ready.iter().copied().min_by_key(urgency) else { return };
        ready.retain(|&task| task != next);
        let Task { pass, setting, .. } = tasks[next];
        sawing.passes.push(pass);
        last = if squares_an_end(&pass) { last } else { Some(pass) };
        let known = ready.len();
        ready.extend((next + 1..tasks.len()).filter(|&task| tasks[task].after == Some(next)));
        for &task in &ready[known..] {
            let own = tasks[task].setting;
            tasks[own].waiting -= usize::from(own != setting);
        }
    }
}
