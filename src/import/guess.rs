//! The roles that a list's columns seem to have, and what is open about them.

use super::Role;

/// Something that the list leaves open. Choosing a role for one of the columns settles it.
pub(super) struct Doubt {
    pub columns: Vec<usize>,
    /// Choosing any column for this role settles it too.
    pub role: Role,
    /// It follows the names of the columns.
    pub cause: String,
    /// Whether the guess is too unsure to go on with. Otherwise it is only a warning.
    pub needs_answer: bool,
}

pub(super) struct Guess {
    pub roles: Vec<Role>,
    pub doubts: Vec<Doubt>,
    /// Roles that would be a likely answer to the doubts, where they differ from those guessed.
    pub answers: Vec<(usize, Role)>,
}

impl Guess {
    pub(super) fn new(width: usize) -> Self {
        Self { roles: vec![Role::Ignore; width], doubts: Vec::new(), answers: Vec::new() }
    }

    pub(super) fn column_of(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|other| *other == role)
    }

    /// It has no role, and nothing has been said of it.
    pub(super) fn is_unclaimed(&self, column: usize) -> bool {
        self.roles[column] == Role::Ignore && self.doubts.iter().all(|doubt| !doubt.columns.contains(&column))
    }

    pub(super) fn ask(&mut self, columns: &[usize], role: Role, cause: String) {
        self.doubts.push(Doubt { columns: columns.to_vec(), role, cause, needs_answer: true });
    }

    pub(super) fn warn(&mut self, columns: &[usize], role: Role, cause: String) {
        self.doubts.push(Doubt { columns: columns.to_vec(), role, cause, needs_answer: false });
    }

    /// Gives the role to the first candidate that is free, unless it is taken already.
    pub(super) fn give(&mut self, role: Role, candidates: impl IntoIterator<Item = usize>) {
        if self.column_of(role).is_none()
            && let Some(column) = candidates.into_iter().find(|&column| self.roles[column] == Role::Ignore)
        {
            self.roles[column] = role;
        }
    }
}
