use easing_core::Spline;

/// The coins needed for each rank.
///
/// A few ranks are chosen, and a monotone spline fills in the rest. Unlike other splines it never
/// overshoots, so a higher rank never needs fewer coins.
#[derive(Clone, Debug)]
pub struct Experience(Spline<f32>);

impl Experience {
    /// The highest rank.
    pub const TOP_RANK: u32 = 10;

    /// The coins that `rank` takes in all. Ranks start at 1.
    pub fn threshold(&self, rank: u32) -> u32 {
        self.0.position(rank as f32).round() as u32
    }

    /// The rank that `coins` earn, and the part of the way to the next.
    pub fn rank(&self, coins: u32) -> (u32, f32) {
        match (1..Self::TOP_RANK).find(|&rank| coins < self.threshold(rank + 1)) {
            Some(rank) => {
                let (low, high) = (self.threshold(rank), self.threshold(rank + 1));
                (rank, (coins - low) as f32 / (high - low) as f32)
            }
            None => (Self::TOP_RANK, 1.0),
        }
    }
}

impl Default for Experience {
    fn default() -> Self {
        let (ranks, coins) = (
            [1.0, 2.0, 5.0, Self::TOP_RANK as f32],
            [0.0, 6.0, 45.0, 150.0],
        );
        Self(Spline::monotone(&ranks, &coins).expect("the ranks are in order"))
    }
}
