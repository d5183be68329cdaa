//! Sound on Linux, through PulseAudio or PipeWire.
//!
//! A thread does all the talking to the server. The game only leaves it notes, so a server that is
//! missing, slow or dead never holds up a frame.

use std::io::{self, BufReader, Read};
use std::os::unix::net::UnixStream;
use std::sync::{Arc, Mutex, Weak};
use std::time::{Duration, Instant};
use std::{fs, thread};

use pulseaudio::protocol::stream::{BufferAttr, StreamFlags};
use pulseaudio::protocol::{self, Command, CommandReply, ProtocolError};

use super::{Cue, Mix, Mixer, RATE};
use crate::level::Sky;

/// The bytes of one sample for the left and one for the right.
const FRAME: u32 = 8;
/// 40 ms. The server would otherwise choose a delay of seconds.
const BUFFER: u32 = RATE / 25 * FRAME;
/// An effect that the server has not taken by this time is too late to be worth hearing.
const TOO_LATE: Duration = Duration::from_millis(250);
const RETRY: Duration = Duration::from_secs(2);

/// Plays each frame's [`Mix`].
#[derive(Debug)]
pub struct Speaker(Arc<Mutex<Notes>>);

/// What the game has left for the thread. Nobody holds its lock while waiting for anything.
#[derive(Debug, Default)]
struct Notes {
    cues: Vec<(Cue, Instant)>,
    music: [f32; Sky::ALL.len()],
    volume: f32,
}

impl Speaker {
    /// Starts to look for a sound server, and returns at once.
    pub fn open() -> Self {
        let notes = Arc::default();
        let shared = Arc::downgrade(&notes);
        // With no thread there is no sound, which is no reason not to play.
        let _ = thread::Builder::new()
            .name("sound".to_owned())
            .spawn(move || serve(&shared));
        Self(notes)
    }

    /// Plays what one frame asks for.
    pub fn play(&mut self, mix: &Mix) {
        if let Ok(mut notes) = self.0.lock() {
            notes.cues.retain(|(_, asked)| asked.elapsed() < TOO_LATE);
            notes
                .cues
                .extend(mix.cues().iter().map(|&cue| (cue, Instant::now())));
            (notes.music, notes.volume) = (mix.music(), mix.volume());
        }
    }
}

/// Plays to whichever server there is, for as long as there is a speaker.
fn serve(notes: &Weak<Mutex<Notes>>) {
    let mut mixer = None;
    while notes.strong_count() > 0 {
        if let Ok(server) = Server::connect() {
            // Whatever has ended the stream, the answer is to try again.
            let _ = server.stream(mixer.get_or_insert_with(Mixer::default), notes);
        }
        thread::sleep(RETRY);
    }
}

struct Server {
    socket: BufReader<UnixStream>,
    version: u16,
}

impl Server {
    fn connect() -> Result<Self, ProtocolError> {
        let path = pulseaudio::socket_path_from_env();
        let path = path.ok_or(io::Error::from(io::ErrorKind::NotFound))?;
        let mut server = Self {
            socket: BufReader::new(UnixStream::connect(path)?),
            version: protocol::MAX_VERSION,
        };
        let cookie = pulseaudio::cookie_path_from_env().and_then(|path| fs::read(path).ok());
        let greeting: protocol::AuthReply = server.ask(Command::Auth(protocol::AuthParams {
            version: server.version,
            supports_shm: false,
            supports_memfd: false,
            // A server that needs no cookie still insists on its length.
            cookie: cookie.unwrap_or_else(|| vec![0; 256]),
        }))?;
        server.version = server.version.min(greeting.version);
        let name = named(protocol::Prop::ApplicationName);
        server.ask::<protocol::SetClientNameReply>(Command::SetClientName(name))?;
        Ok(server)
    }

    fn ask<R: CommandReply>(&mut self, command: Command) -> Result<R, ProtocolError> {
        protocol::write_command_message(self.socket.get_mut(), 0, &command, self.version)?;
        Ok(protocol::read_reply_message(&mut self.socket, self.version)?.1)
    }

    /// Sends as much sound as the server asks for, until it or the game stops.
    fn stream(
        mut self,
        mixer: &mut Mixer,
        notes: &Weak<Mutex<Notes>>,
    ) -> Result<(), ProtocolError> {
        let stream: protocol::CreatePlaybackStreamReply =
            self.ask(Command::CreatePlaybackStream(stream_parameters()))?;
        let (mut wanted, mut bytes) = (stream.requested_bytes, Vec::new());
        while let Some(notes) = notes.upgrade() {
            if let Ok(mut notes) = notes.lock() {
                notes.cues.drain(..).for_each(|(cue, _)| mixer.start(cue));
                mixer.set_gains(notes.music, notes.volume);
            }
            let frames = (0..wanted / FRAME).flat_map(|_| mixer.next_frame());
            bytes.clear();
            bytes.extend(frames.flat_map(f32::to_le_bytes));
            if !bytes.is_empty() {
                protocol::write_memblock(self.socket.get_mut(), stream.channel, &bytes, 0)?;
            }
            wanted = match self.next_command()? {
                Some(Command::Request(request)) => request.length,
                Some(Command::PlaybackStreamKilled(_)) => break,
                _ => 0,
            };
        }
        Ok(())
    }

    /// A message is read whole before it is parsed, so one that is not understood can be skipped.
    fn next_command(&mut self) -> Result<Option<Command>, ProtocolError> {
        let length = protocol::read_descriptor(&mut self.socket)?.length;
        let mut message = Vec::new();
        (&mut self.socket)
            .take(length.into())
            .read_to_end(&mut message)?;
        let command = Command::read_tag_prefixed(&mut &message[..], self.version);
        Ok(command.ok().map(|(_, command)| command))
    }
}

fn stream_parameters() -> protocol::PlaybackStreamParams {
    protocol::PlaybackStreamParams {
        sample_spec: protocol::SampleSpec {
            format: protocol::SampleFormat::Float32Le,
            channels: 2,
            sample_rate: RATE,
        },
        channel_map: protocol::ChannelMap::stereo(),
        buffer_attr: BufferAttr {
            target_length: BUFFER,
            ..BufferAttr::default()
        },
        flags: StreamFlags {
            adjust_latency: true,
            ..StreamFlags::default()
        },
        props: named(protocol::Prop::MediaName),
        ..Default::default()
    }
}

/// What the system's volume control calls the game.
fn named(key: protocol::Prop) -> protocol::Props {
    let mut props = protocol::Props::new();
    props.set(key, c"Tween Peaks");
    props
}
