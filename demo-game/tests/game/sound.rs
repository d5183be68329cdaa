use std::sync::Arc;

use demo_game::document::Document;
use demo_game::kit::Input;
use demo_game::level::{Level, Sky};
use demo_game::playthrough::Playthrough;
use demo_game::screens::Game;
use demo_game::sound::{Cue, Effect, Mixer, RATE, music};
use glam::vec2;
use macroquad::input::KeyCode::{self, *};

use crate::screens::{hold, playing};
use crate::{built_in, level_text};

fn peak(samples: impl IntoIterator<Item = f32>) -> f32 {
    let heights = samples.into_iter().map(f32::abs);
    heights.max_by(f32::total_cmp).unwrap()
}

/// The cues of `frames` frames, 60 to a second, with `keys` pressed in the first and then held.
fn listen(game: &mut Game, keys: &[KeyCode], frames: u32) -> Vec<Cue> {
    let (mut input, mut cues) = (Input::default(), Vec::new());
    (input.keys_pressed, input.keys_held) = (keys.to_vec(), keys.to_vec());
    for _ in 0..frames {
        game.update(1.0 / 60.0, &input);
        input.keys_pressed.clear();
        cues.extend(game.mix().cues());
    }
    cues
}

fn effects(cues: Vec<Cue>) -> Vec<Effect> {
    cues.iter().map(|cue| cue.effect).collect()
}

#[test]
fn every_effect_is_heard_and_starts_and_ends_without_a_click() {
    for (index, effect) in Effect::ALL.into_iter().enumerate() {
        let samples = effect.samples();
        assert_eq!(effect as usize, index);
        assert!((0.05..=0.5).contains(&peak(samples.clone())), "{effect:?}");
        assert!(
            peak([samples[0], samples[samples.len() - 1]]) < 0.005,
            "{effect:?}"
        );
    }
}

#[test]
fn a_note_has_its_pitch() {
    // This is the G on top of the treble stave, which is 784 Hz.
    let samples = &Effect::Move.samples()[..RATE as usize / 20];
    let rises = samples
        .windows(2)
        .filter(|pair| pair[0] < 0.0 && pair[1] >= 0.0);
    assert_eq!(rises.count(), 784 / 20);
}

#[test]
fn the_music_is_quiet_and_has_no_seam() {
    for sky in Sky::ALL {
        let samples = music(sky);
        assert!((0.03..0.12).contains(&peak(samples.clone())), "{sky:?}");
        // A click is a sharp bend in the wave, and the loop's join is no sharper than the rest.
        let bends = |wave: &[f32]| peak(wave.windows(3).map(|w| w[0] - 2.0 * w[1] + w[2]));
        let join = [&samples[samples.len() - 2..], &samples[..2]].concat();
        assert!(
            bends(&join) <= bends(&samples) && bends(&samples) < 0.005,
            "{sky:?}"
        );
    }
}

#[test]
fn the_mixer_pans_never_clips_and_falls_silent_when_muted() {
    let mut mixer = Mixer::default();
    let peaks = |mixer: &mut Mixer, frames: u32| {
        let frames: Vec<_> = (0..frames).map(|_| mixer.next_frame()).collect();
        [0, 1].map(|side| peak(frames.iter().map(|frame| frame[side])))
    };
    let slam = |pan| Cue {
        effect: Effect::Slam,
        gain: 1.0,
        pan,
    };
    mixer.set_gains([0.0; 3], 1.0);
    mixer.start(slam(-1.0));
    let [left, right] = peaks(&mut mixer, RATE);
    assert!(left > 0.1 && right == 0.0);

    mixer.set_gains([1.0; 3], 1.0);
    (0..100).for_each(|_| mixer.start(slam(0.0)));
    assert!((0.9..1.0).contains(&peak(peaks(&mut mixer, RATE / 10))));

    mixer.set_gains([1.0; 3], 0.0);
    peaks(&mut mixer, RATE / 40);
    assert_eq!(peaks(&mut mixer, RATE / 10), [0.0; 2]);
}

/// macroquad has no limiter, so the sum itself has to fit.
#[test]
fn the_levels_use_every_effect_and_do_not_clip_at_full_volume() {
    let (clips, mut heard) = (Effect::ALL.map(Effect::samples), Vec::new());
    for level in built_in() {
        let (mut game, script) = (Game::new(), level.winning_run.clone().unwrap());
        let (frames, frame) = (script.steps() as usize / 2 + 1, RATE as usize / 60);
        let mut sum = vec![[0.0; 2]; (frames + 120) * frame];
        game.start(Playthrough::new(level, Some(script)));
        for start in (0..frames).map(|index| index * frame) {
            for cue in listen(&mut game, &[], 1) {
                let [left, right] = cue.gains();
                for (sum, sample) in sum[start..].iter_mut().zip(&clips[cue.effect as usize]) {
                    *sum = [sum[0] + left * sample, sum[1] + right * sample];
                }
                heard.push(cue.effect);
            }
        }
        // The rest is for the music.
        assert!(peak(sum.into_iter().flatten()) < 0.88);
    }
    let mut game = playing("S.^....G\n########");
    heard.extend(effects(listen(&mut game, &[Right], 90)));
    heard.extend(effects(listen(&mut game, &[Escape], 1)));
    heard.extend(effects(listen(&mut game, &[Enter], 1)));
    for effect in Effect::ALL {
        assert!(heard.contains(&effect), "{effect:?}");
    }
}

#[test]
fn a_slam_is_heard_from_its_side_and_fades_with_distance() {
    let slam = |column: u32| {
        let air = ".".repeat(40);
        let map = format!("{air}.{air}\n{air}.{air}\n{air}S{air}G\n{}", "#".repeat(82));
        let crusher = format!("crushers = [{{ at = [{column}, 0], drop = 1, width = 1 }}]");
        let level = Level::parse(Document::new("test.toml", &level_text(&map, &crusher)));
        let (mut game, mut run) = (
            Game::new(),
            Playthrough::new(Arc::new(level.unwrap()), None),
        );
        assert!(run.warp(vec2(40.5, 3.0)));
        game.start(run);
        let cues = listen(&mut game, &[], 60);
        cues.into_iter().find(|cue| cue.effect == Effect::Slam)
    };
    let [left, near, far] = [36, 44, 54].map(|column| slam(column).unwrap());
    assert!(left.pan < 0.0 && 0.0 < near.pan && near.pan < far.pan);
    assert!(left.gain == 1.0 && near.gain == 1.0 && far.gain < 0.5);
    assert_eq!(slam(70), None);
}

#[test]
fn each_sky_has_its_music_and_the_lab_has_none() {
    let mut game = Game::new();
    for level in built_in() {
        let expected = Sky::ALL.map(|sky| f32::from(sky == level.sky));
        game.start(Playthrough::new(level, None));
        hold(&mut game, &[], 3.0);
        assert_eq!(
            game.mix()
                .music()
                .map(|gain| (100.0 * gain).round() / 100.0),
            expected
        );
    }
    game.open_lab(demo_game::lab::Lab::new(None).unwrap());
    hold(&mut game, &[], 3.0);
    assert_eq!(game.mix().music(), [0.0; 3]);
}

#[test]
fn m_mutes_and_the_pause_menu_sets_the_volume() {
    let mut game = playing("S.....G\n#######");
    let mut percent_after = |keys: &[KeyCode]| {
        keys.iter()
            .for_each(|&key| _ = hold(&mut game, &[key], 0.1));
        (100.0 * game.mix().volume().sqrt()).round()
    };
    assert_eq!(percent_after(&[M]), 0.0);
    assert_eq!(percent_after(&[M]), 80.0);
    assert_eq!(percent_after(&[Escape, Left]), 80.0);
    assert_eq!(percent_after(&[Down, Down, Left]), 70.0);
    assert_eq!(percent_after(&[Enter]), 0.0);
    assert_eq!(percent_after(&[Right; 5]), 100.0);
    assert_eq!(percent_after(&[Left; 12]), 0.0);

    // The meter's ten bars are 15 wide, from x = 644. A drag goes on when it strays onto "Title".
    let mut input = Input {
        pointer: vec2(680.0, 404.0),
        dragging: true,
        ..Input::default()
    };
    input.click = Some(input.pointer);
    game.update(0.1, &input);
    assert_eq!(game.save().settings.volume.to_string(), "30");
    (input.click, input.pointer, input.dragging) = (None, vec2(740.0, 450.0), false);
    game.update(0.1, &input);
    assert_eq!(game.save().settings.volume.to_string(), "70");
    assert!(hold(&mut game, &[], 1.0).contains("state=paused"));
}
