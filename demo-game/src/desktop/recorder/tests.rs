//! What can happen between two saves of one game. `tests/game/recording.rs` has the rest.

use std::fs;

use super::*;
use crate::level::Level;
use crate::rules::Inputs;

const WIN: &str = "1J 200 200R";

/// A recorder for a file in a new folder.
struct Bench {
    folder: PathBuf,
    file: PathBuf,
    level: Arc<Level>,
    recorder: Recorder,
}

impl Bench {
    fn new(name: &str) -> Self {
        let folder = std::env::temp_dir().join(format!("recorder-{name}-{}", std::process::id()));
        fs::create_dir_all(&folder).unwrap();
        let text = "format = 1\nname = 'Test'\n[[room]]\nmap = '''\nS..G\n####\n'''";
        let level = Arc::new(Level::parse(Document::new("test.toml", text)).unwrap());
        let file = folder.join("run.toml");
        let recorder = Recorder::new(&file, &Playthrough::new(level.clone(), None)).unwrap();
        Self {
            folder,
            file,
            level,
            recorder,
        }
    }

    /// Notes an attempt, and returns its replay.
    fn play(&mut self, inputs: &str) -> String {
        let mut run = Playthrough::new(self.level.clone(), Inputs::parse(inputs).ok());
        run.play_out();
        assert_eq!(run.world.is_won(), inputs == WIN);
        self.recorder.note(&run);
        run.replay().to_string()
    }

    fn saved(&self) -> String {
        fs::read_to_string(&self.file).unwrap()
    }

    fn wait_for_the_next_try(&mut self) {
        self.recorder.failure.as_mut().unwrap().1 -= Recorder::RETRY_AFTER;
    }
}

impl Drop for Bench {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.folder);
    }
}

#[test]
fn a_win_that_could_not_be_written_outlasts_later_attempts_and_is_tried_again() {
    let mut bench = Bench::new("retry");
    fs::remove_dir(&bench.folder).unwrap();
    let win = bench.play(WIN);
    assert!(
        bench
            .recorder
            .poll()
            .unwrap_err()
            .cause
            .contains("folder does not exist")
    );
    bench.play("10L");
    bench.wait_for_the_next_try();
    assert_eq!(bench.recorder.poll(), Ok(Saved::NoNews));

    fs::create_dir(&bench.folder).unwrap();
    bench.wait_for_the_next_try();
    assert_eq!(bench.recorder.poll(), Ok(Saved::AtLast));
    assert_eq!(bench.saved(), win);
    assert_eq!(bench.folder.read_dir().unwrap().count(), 1);
}

#[test]
fn a_file_that_appears_during_the_game_is_spared_and_the_attempt_is_rescued() {
    let mut bench = Bench::new("rescue");
    fs::write(&bench.file, "notes").unwrap();
    let win = bench.play(WIN);
    assert!(bench.recorder.save().is_err());
    assert_eq!(bench.saved(), "notes");
    let rescued = bench.recorder.rescue().unwrap();
    assert_eq!(fs::read_to_string(&rescued).unwrap(), win);
    fs::remove_file(rescued).unwrap();
}

#[test]
fn each_attempt_replaces_the_last_until_one_wins() {
    let mut bench = Bench::new("order");
    for inputs in ["10L", "10R", WIN] {
        let replay = bench.play(inputs);
        assert_eq!(bench.recorder.poll(), Ok(Saved::NoNews));
        assert_eq!(bench.saved(), replay);
    }
    let win = bench.saved();
    bench.play("10L");
    assert!(matches!(bench.recorder.poll(), Ok(Saved::Refused(_))));
    // A pause lasts for many frames, and the player is told once.
    bench.play("10L");
    assert_eq!(bench.recorder.poll(), Ok(Saved::NoNews));
    assert_eq!(bench.saved(), win);
}
