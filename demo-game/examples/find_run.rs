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
const MOST_CHOICES: u32 = 600;
/// How far beyond its room an enemy is taken to matter.
const REACH: f32 = 8.0;
/// For how many choices the search goes on after the first attempt has reached the next stage.
const PATIENCE: u32 = 10;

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
        30 * i64::from(self.world.score.coins) + 6 * i64::from(self.world.score.stomps) - self.fuss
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

    fn place(&self) -> [i32; 4] {
        let (feet, velocity) = (self.world.hero.feet.now, self.world.hero.velocity);
        let (run, rise) = (
            ((velocity.x / 4.0) as i32).signum(),
            (velocity.y / 12.0).floor() as i32,
        );
        let rise = if self.world.hero.is_grounded {
            i32::MAX
        } else {
            rise
        };
        [(feet.x / 0.8) as i32, (feet.y / 1.5) as i32, run, rise]
    }
}

/// The best way from `start` to the next stage.
fn leg(start: Attempt) -> Option<Attempt> {
    let choices = [0, 1, 2, 3, 4, 5].map(|n| Buttons {
        right: n % 3 == 1,
        left: n % 3 == 2,
        jump: n >= 3,
    });
    let (stage, mut patience) = (start.stage(), PATIENCE);
    let (mut attempts, mut arrivals) = (vec![start], Vec::new());
    for round in 0..MOST_CHOICES {
        let mut best = BTreeMap::<_, Attempt>::new();
        for next in attempts
            .iter()
            .flat_map(|attempt| choices.iter().filter_map(|&buttons| attempt.then(buttons)))
        {
            let (world, place) = (&next.world, (next.stage(), next.place()));
            let has_turned_back = world.level.room_at(world.hero.feet.now.x + 1.0) < stage.2;
            if world.is_won() || place.0 > stage && world.hero.is_grounded {
                arrivals.push((next.merit() - i64::from(round), next));
            } else if !has_turned_back
                && best
                    .get(&place)
                    .is_none_or(|rival| next.merit() > rival.merit())
            {
                best.insert(place, next);
            }
        }
        attempts = best.into_values().collect();
        patience -= u32::from(!arrivals.is_empty());
        if patience == 0 {
            break;
        }
    }
    arrivals
        .into_iter()
        .max_by_key(|(merit, _)| *merit)
        .map(|(_, attempt)| attempt)
}

fn search(level: Level) -> Result<Attempt, String> {
    let level = Arc::new(level);
    let mut inputs = Inputs::default();
    loop {
        let mut world = World::new(level.clone());
        (0..inputs.steps()).for_each(|step| world.step(inputs.at(step)));
        while matches!(world.phase, Phase::Touring(_) | Phase::Unlocking(_)) {
            world.step(Buttons::NONE);
            inputs.push(Buttons::NONE, 1);
        }
        let mut start = Attempt {
            world,
            inputs,
            fuss: 0,
        };
        if start.world.is_won() {
            return Ok(start);
        }
        // Enemies that are far away only cost time.
        let (room, feet) = (start.stage().2, start.world.hero.feet.now);
        start.world.enemies.retain(|enemy| {
            let next = level
                .things
                .checkpoints
                .iter()
                .map(|foot| foot.x)
                .filter(|&x| x > feet.x + 2.0);
            let end = level.room_at(next.fold(level.goal.x, f32::min));
            (level.rooms[room].bounds.min.x - REACH..level.rooms[end].bounds.max.x + REACH)
                .contains(&enemy.route().origin.x)
        });
        eprintln!("{:.1} s: at {feet:.0}", start.world.score.seconds());
        inputs = leg(start)
            .ok_or(format!("no way on from {feet:.0} was found"))?
            .inputs;
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let file = std::env::args_os()
        .nth(1)
        .ok_or("give the name of a level file")?;
    let level = read(Path::new(&file))
        .and_then(Level::parse)
        .map_err(|error| error.to_string())?;
    let run = search(level)?;
    eprintln!("{:?}", run.world.score);
    println!("winning_run = '''\n{}\n'''", run.inputs);
    Ok(())
}
