use easing_core::{Time, Timeline};
#[derive(Debug)]
pub struct Batch<T: Timeline>(Vec<(T, Time)>);
impl<T: Timeline> Batch<T> {
    pub fn new() -> Self {
        Self(Vec::new())
    }
    pub fn push(&mut self, t: T) {
        self.push_at(t, Time::ZERO)
    }
    pub fn push_at(&mut self, t: T, at: Time) {
        self.0.push((t, at))
    }
    pub fn update(&mut self, dt: f32) {
        self.0.retain_mut(|(t, at)| {
            *at += Time::from(dt);
            Some(*at) < t.duration()
        })
    }
    pub fn values(&self) -> impl Iterator<Item = T::Value> {
        self.0.iter().map(|(t, at)| t.sample(*at))
    }
}
