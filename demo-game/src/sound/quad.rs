//! Sound on Windows, on macOS and in a browser, through macroquad.
//!
//! macroquad plays whole clips and cannot pan them, so each effect is loaded once for each place.

use std::fmt;
use std::future::ready;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};

use macroquad::audio::{self, PlaySoundParams, Sound};
use macroquad::window::next_frame;

use super::music::{BARS, add_bar};
use super::{Cue, Effect, Mix, wav};
use crate::level::Sky;

/// The pans at which an effect can be heard.
const PLACES: [f32; 5] = [-0.7, -0.35, 0.0, 0.35, 0.7];

/// Plays each frame's [`Mix`].
#[derive(Debug, Default)]
pub struct Speaker {
    effects: Vec<[Clip; PLACES.len()]>,
    /// Each sky's music once it has been wanted, and the gain at which it is playing.
    loops: [(Option<Clip>, f32); Sky::ALL.len()],
    volume: f32,
}

impl Speaker {
    /// A speaker for the open window.
    pub fn open() -> Self {
        Self::default()
    }

    /// Plays what one frame asks for.
    pub fn play(&mut self, mix: &Mix) {
        self.load_next_effect();
        let was = std::mem::replace(&mut self.volume, mix.volume());
        if self.volume < was {
            let sounds = self.effects.iter_mut().flatten().filter_map(Clip::sound);
            sounds.for_each(audio::stop_sound);
        }
        for cue in mix.cues().iter().filter(|_| mix.volume() > 0.0) {
            self.start(*cue);
        }
        for (sky, gain) in Sky::ALL.into_iter().zip(mix.music()) {
            // In whole steps, so that macroquad hears nothing of a fade that is all but over.
            self.set_music(sky, (256.0 * gain * self.volume).ceil() / 256.0);
        }
    }

    /// One to a frame, so that the game starts with no wait.
    fn load_next_effect(&mut self) {
        if let Some(&effect) = Effect::ALL.get(self.effects.len()) {
            let samples = effect.samples();
            let placed = |pan| {
                let cue = Cue {
                    effect,
                    gain: 1.0,
                    pan,
                };
                Clip::load(ready(wav(&samples, cue.gains())))
            };
            self.effects.push(PLACES.map(placed));
        }
    }

    fn start(&mut self, cue: Cue) {
        let miss = |place: &usize| (PLACES[*place] - cue.pan).abs();
        let nearest = (0..PLACES.len()).min_by(|a, b| miss(a).total_cmp(&miss(b)));
        let clips = self.effects.get_mut(cue.effect as usize);
        if let Some(sound) = clips
            .zip(nearest)
            .and_then(|(clips, place)| clips[place].sound())
        {
            let volume = cue.gain * self.volume;
            audio::play_sound(
                sound,
                PlaySoundParams {
                    looped: false,
                    volume,
                },
            );
        }
    }

    fn set_music(&mut self, sky: Sky, volume: f32) {
        let (clip, playing) = &mut self.loops[sky as usize];
        if volume == *playing {
            return;
        }
        let clip = clip.get_or_insert_with(|| Clip::load(compose(sky)));
        let Some(sound) = clip.sound() else { return };
        if std::mem::replace(playing, volume) == 0.0 {
            audio::play_sound(
                sound,
                PlaySoundParams {
                    looped: true,
                    volume,
                },
            );
        } else if volume == 0.0 {
            audio::stop_sound(sound);
        } else {
            audio::set_sound_volume(sound, volume);
        }
    }
}

/// The file of a loop, made a bar to a frame, so that the game does not stall.
async fn compose(sky: Sky) -> Vec<u8> {
    let mut samples = Vec::new();
    for index in 0..BARS {
        add_bar(&mut samples, sky, index);
        next_frame().await;
    }
    wav(&samples, [1.0; 2])
}

/// A browser takes some frames to load a sound, and the game does not wait for it.
enum Clip {
    Loading(Pin<Box<dyn Future<Output = Option<Sound>>>>),
    Loaded(Option<Sound>),
}

impl Clip {
    fn load(file: impl Future<Output = Vec<u8>> + 'static) -> Self {
        let loading = async move { audio::load_sound_from_bytes(&file.await).await.ok() };
        let mut clip = Self::Loading(Box::pin(loading));
        // Nothing starts until it is asked for.
        clip.sound();
        clip
    }

    fn sound(&mut self) -> Option<&Sound> {
        if let Self::Loading(loading) = self
            && let Poll::Ready(sound) = loading
                .as_mut()
                .poll(&mut Context::from_waker(Waker::noop()))
        {
            *self = Self::Loaded(sound);
        }
        match self {
            Self::Loading(_) => None,
            Self::Loaded(sound) => sound.as_ref(),
        }
    }
}

impl fmt::Debug for Clip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Loading(_) => "Loading",
            Self::Loaded(_) => "Loaded",
        })
    }
}
