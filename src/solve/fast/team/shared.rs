//! What the threads of one search share.

use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use crate::solve::fast::anneal::metropolis::Metropolis;
use crate::solve::fast::instance::Instance;
use crate::solve::fast::solution::{Layout, Solution, compare};

/// A thread that fails leaves only whole values behind, so its poison is of no concern.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// One instance, and the best that each thread has found for it.
pub struct Task<'a> {
    pub instance: &'a Instance,
    pub bound: Option<f64>,
    /// Kept apart, so that a tie goes to the same thread whichever came first.
    found: Vec<Mutex<Arc<Solution>>>,
    version: AtomicU64,
}

impl<'a> Task<'a> {
    pub fn new(instance: &'a Instance, bound: Option<f64>, first: Solution, threads: usize) -> Self {
        let first = Arc::new(first);
        Self {
            instance,
            bound,
            found: (0..threads).map(|_| Mutex::new(first.clone())).collect(),
            version: AtomicU64::new(0),
        }
    }

    pub fn best(&self) -> Arc<Solution> {
        let others = self.found[1..].iter().map(|found| lock(found).clone());
        let first = lock(&self.found[0]).clone();
        others.fold(first, |best, other| if other.beats(&best) { other } else { best })
    }

    pub fn publish(&self, thread: usize, solution: Arc<Solution>) {
        *lock(&self.found[thread]) = solution;
        self.version.fetch_add(1, Relaxed);
    }

    /// Changes whenever `best` may have.
    pub fn version(&self) -> u64 {
        self.version.load(Relaxed)
    }

    pub fn is_proven(&self, solution: &Solution) -> bool {
        solution.is_complete() && self.bound.is_some_and(|bound| compare(solution.cost, bound).is_le())
    }
}

/// One thread's annealer at one moment.
pub struct Glimpse {
    pub task: usize,
    pub layouts: Option<Vec<Layout>>,
    pub metropolis: Metropolis,
}

/// One thread, as the reporter sees it. It has a cache line to itself, since it is written at every step.
#[derive(Default)]
#[repr(align(128))]
pub struct Desk {
    pub steps: AtomicU64,
    pub anneals: AtomicBool,
    pub glimpse_wanted: AtomicBool,
    pub glimpse: Mutex<Option<Glimpse>>,
}

pub struct Shared<'a> {
    pub tasks: Vec<Task<'a>>,
    pub desks: Vec<Desk>,
    /// The thread that last improved a plan.
    pub leader: AtomicUsize,
    pub meeting: Meeting,
}

#[derive(Default)]
struct Attendance {
    expected: usize,
    waiting: usize,
    round: u64,
}

/// A barrier that a thread can leave, so that one which stops or fails holds nobody up.
pub struct Meeting {
    attendance: Mutex<Attendance>,
    changed: Condvar,
}

impl Meeting {
    pub fn new(expected: usize) -> Self {
        Self { attendance: Mutex::new(Attendance { expected, ..Attendance::default() }), changed: Condvar::new() }
    }

    fn open_if_complete(&self, attendance: &mut Attendance) {
        if attendance.waiting >= attendance.expected {
            (attendance.waiting, attendance.round) = (0, attendance.round + 1);
            self.changed.notify_all();
        }
    }

    pub fn wait(&self) {
        let mut attendance = lock(&self.attendance);
        let round = attendance.round;
        attendance.waiting += 1;
        self.open_if_complete(&mut attendance);
        drop(self.changed.wait_while(attendance, |attendance| attendance.round == round));
    }

    pub fn leave(&self) {
        let mut attendance = lock(&self.attendance);
        attendance.expected -= 1;
        self.open_if_complete(&mut attendance);
    }
}

impl Shared<'_> {
    pub fn iterations(&self) -> u64 {
        self.desks.iter().map(|desk| desk.steps.load(Relaxed)).sum()
    }
}
