use super::passes::Lap;
use super::phase::Phase;
use super::scan::Scan;
use super::spot::Spot;
use crate::{Time, Timeline};

macro_rules! forward {
    ($(fn $name:ident($($arg:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        #[inline(always)]
        fn $name(&self, $($arg: $type),*) $(-> $result)? {
            T::$name(self, $($arg),*)
        }
    )*};
}

/// Many players can share one timeline.
impl<T: Timeline> Timeline for &T {
    type Value = T::Value;
    type Target = T::Target;
    type Event = T::Event;
    type State = T::State;

    const MAY_PAUSE: bool = T::MAY_PAUSE;

    forward! {
        fn duration() -> Option<Time>;
        fn sample(time: Time) -> T::Value;
        fn apply(time: Time, target: &mut T::Target);
        fn state_at(time: Time) -> Option<T::State>;
        fn sample_spot(spot: Spot) -> T::Value;
        fn apply_spot(spot: Spot, target: &mut T::Target);
        fn state_spot(spot: Spot) -> Option<T::State>;
        fn lap() -> Lap;
        fn sample_lap(phase: Phase) -> T::Value;
        fn state_start(state: T::State) -> Option<Spot>;
        fn cues(scan: &mut Scan);
        fn event(number: usize) -> Option<T::Event>;
    }
}
