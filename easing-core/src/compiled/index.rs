/// Finds the segment of a long lane that holds a time.
///
/// A tree of comparisons would have every second one mispredicted. This takes a guess from a table
/// and refines it by a few bisections with no branch.
#[derive(Debug)]
pub struct Index {
    /// When each segment starts. The first stands for all earlier times too.
    pub starts: &'static [i64],
    /// The first segment, then the one at each later multiple of `1 << shift` nanoseconds.
    pub guesses: &'static [u32],
    /// The base 2 logarithm of the time between guesses.
    pub shift: u32,
    /// A guess is fewer than `1 << bisections` segments early.
    pub bisections: u32,
}

impl Index {
    /// The number of the segment at `time`.
    #[inline(always)]
    pub fn find(&self, time: i64) -> usize {
        let slot = (time >> self.shift).clamp(0, self.guesses.len() as i64 - 1);
        let mut found = self.guesses[slot as usize] as usize;
        for bisection in (0..self.bisections).rev() {
            let later = (found + (1 << bisection)).min(self.starts.len() - 1);
            found = [found, later][usize::from(self.starts[later] <= time)];
        }
        found
    }
}
