//! Searches for inputs that win a level without a fall, and prints them as its `winning_run`.
//!
//! ```sh
//! cargo run --release -p demo-game --example find_run -- my-level.toml
//! ```
//!
//! It tries every choice of buttons ten times a second, and at each place keeps only the best way
//! of being there: the one with the most coins and stomps, and the fewest changes of buttons.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::sync::Arc;

use demo_game::desktop::read;
use demo_game::level::Level;
use demo_game::rules::{Buttons, Inputs, Phase, RATE, World};

const STEPS_PER_CHOICE: u32 = RATE / 10;
const MOST_CHOICES: u32 = 1800;
/// For how many choices an attempt is kept after another has got further.
const PATIENCE: u32 = 12;

#[derive(Clone)]
struct Attempt {
    world: World,
    inputs: Inputs,
    fuss: i64,
}

impl Attempt {
    fn then(&self, buttons: Buttons) -> Option<Self> {
        let mut next = self.clone();
        let last = self.inputs.at(self.inputs.steps().wrapping_sub(1));
        let changes = i64::from(last.direction() != buttons.direction())
            + 2 * i64::from(buttons.jump && !last.jump);
        next.fuss += 4 * changes + i64::from(buttons.left);
        next.inputs.push(buttons, STEPS_PER_CHOICE);
        (0..STEPS_PER_CHOICE).for_each(|_| next.world.step(buttons));
        (next.world.score.deaths == 0).then_some(next)
    }

    fn merit(&self) -> i64 {
        30 * i64::from(self.world.score.coins) + 20 * i64::from(self.world.score.stomps) - self.fuss
    }

    /// How far it has got: the doors opened, the blows to the boss, and the checkpoint.
    fn stage(&self) -> (usize, i64, usize) {
        let world = &self.world;
        let doors = world.doors.iter().filter(|door| !door.is_locked()).count();
        let blows = world
            .boss
            .as_ref()
            .map_or(0, |boss| -i64::from(boss.health));
        (doors, blows, world.level.room_at(world.checkpoint.x))
    }

    fn place(&self) -> [i32; 3] {
        let hero = &self.world.hero;
        let motion = if hero.is_grounded {
            0
        } else {
            hero.velocity.y.signum() as i32
        };
        [
            hero.feet.now.x as i32,
            (hero.feet.now.y / 1.5) as i32,
            motion,
        ]
    }
}

fn search(level: Level) -> Option<Attempt> {
    let mut start = Attempt {
        world: World::new(Arc::new(level)),
        inputs: Inputs::default(),
        fuss: 0,
    };
    while matches!(start.world.phase, Phase::Touring(_)) {
        start = start.then(Buttons::NONE)?;
    }
    let choices: Vec<_> = (0..6)
        .map(|n| Buttons {
            right: n % 3 == 1,
            left: n % 3 == 2,
            jump: n >= 3,
        })
        .collect();
    let (mut furthest, mut since) = (start.stage(), 0);
    let mut attempts = vec![start];
    for round in 0..MOST_CHOICES {
        let mut best = BTreeMap::<_, Attempt>::new();
        for next in attempts
            .iter()
            .flat_map(|attempt| choices.iter().filter_map(|&buttons| attempt.then(buttons)))
        {
            let key = (next.stage(), next.place());
            if best
                .get(&key)
                .is_none_or(|rival| next.merit() > rival.merit())
            {
                best.insert(key, next);
            }
        }
        attempts = best.into_values().collect();
        let winners = attempts.iter().filter(|attempt| attempt.world.is_won());
        if let Some(winner) = winners.max_by_key(|attempt| attempt.merit()) {
            return Some(winner.clone());
        }
        let leader = attempts.last()?;
        if leader.stage() > furthest {
            (furthest, since) = (leader.stage(), round);
            eprintln!(
                "{:.1} s: at {:.0}",
                leader.world.score.seconds(),
                leader.world.hero.feet.now
            );
        }
        if round > since + PATIENCE {
            attempts.retain(|attempt| attempt.stage() == furthest);
        }
        // Nobody needs to go back further than the room of the checkpoint.
        attempts.retain(|attempt| {
            attempt
                .world
                .level
                .room_at(attempt.world.hero.feet.now.x + 1.0)
                >= attempt.stage().2
        });
    }
    None
}

fn main() -> Result<(), Box<dyn Error>> {
    let file = std::env::args_os()
        .nth(1)
        .ok_or("give the name of a level file")?;
    let level = read(Path::new(&file))
        .and_then(Level::parse)
        .map_err(|error| error.to_string())?;
    let run = search(level).ok_or("no run of up to three minutes was found")?;
    eprintln!("{:?}", run.world.score);
    println!("winning_run = '''\n{}\n'''", run.inputs);
    Ok(())
}
