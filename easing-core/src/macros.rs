/// Compiles an animation into a state machine.
#[macro_export]
macro_rules! tween {
    ($($body:tt)*) => {
        $crate::__private::tween! { [$crate] $($body)* }
    };
}
