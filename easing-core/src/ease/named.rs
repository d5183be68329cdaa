//! The easings that have a name and no arguments.

use super::float::{Float, Kernel};
use super::kernels::{double, in_out, out, single};

/// Turns each row into a function on `f32` and `f64`. The body is compiled once for each, with the
/// names of `kernels` in scope and `t` already clamped: arithmetic on a generic type would cost a
/// call per operator in an unoptimised build.
macro_rules! named {
    ($($(#[$doc:meta])* $name:ident($t:ident) = $formula:literal, $body:expr;)*) => {$(
        $(#[$doc])*
        #[doc = concat!("\n```text\n", $formula, "\n```\n")]
        #[doc = plot!($name)]
        #[inline(always)]
        #[must_use]
        pub fn $name<T: Float>(t: T) -> T {
            struct Curve;
            #[allow(unused_imports, reason = "some curves need no kernel")]
            impl Kernel for Curve {
                #[inline(always)]
                fn single($t: f32) -> f32 {
                    use single::*;
                    $body
                }
                #[inline(always)]
                fn double($t: f64) -> f64 {
                    use double::*;
                    $body
                }
            }
            T::evaluate::<Curve>(t)
        }
    )*};
}

// rustc reads the aliases, and answers a name from another tool with ours. A family's bare name
// leads to its "out" form, as in GSAP.
named! {
    /// Constant speed.
    #[doc(alias("Linear", "easeLinear", "ease_linear", "none", "lerp"))]
    linear(t) = "t", t;

    /// Speeds up steadily, like a falling body.
    #[doc(alias("easeInQuad", "EaseInQuad", "ease_in_quad", "InQuad", "QuadIn", "quadIn", "in_quad"))]
    #[doc(alias("ease_quad_in", "quadratic_in", "QuadraticIn"))]
    quad_in(t) = "t²", quad(t);

    /// Slows steadily to a stop.
    #[doc(alias("easeOutQuad", "EaseOutQuad", "ease_out_quad", "OutQuad", "QuadOut", "quadOut", "out_quad"))]
    #[doc(alias("ease_quad_out", "quadratic_out", "QuadraticOut", "ease"))]
    #[doc(alias("quad", "quadratic", "power1"))]
    quad_out(t) = "1 − (1 − t)²", out!(t => quad(t));

    /// Speeds up, then slows, steadily.
    #[doc(alias("easeInOutQuad", "EaseInOutQuad", "ease_in_out_quad", "InOutQuad", "QuadInOut", "quadInOut"))]
    #[doc(alias("in_out_quad", "ease_quad_in_out", "quadratic_in_out", "QuadraticInOut"))]
    quad_in_out(t) = "2t² below ½, then 1 − 2(1 − t)²", in_out!(t => quad(t));

    /// Starts slowly and ends fast.
    #[doc(alias("easeInCubic", "EaseInCubic", "ease_in_cubic", "InCubic", "CubicIn", "cubicIn", "in_cubic"))]
    #[doc(alias("ease_cubic_in"))]
    cubic_in(t) = "t³", cubic(t);

    /// Starts fast and ends slowly.
    #[doc(alias("easeOutCubic", "EaseOutCubic", "ease_out_cubic", "OutCubic", "CubicOut", "cubicOut"))]
    #[doc(alias("out_cubic", "ease_cubic_out"))]
    #[doc(alias("cubic", "power2"))]
    cubic_out(t) = "1 − (1 − t)³", out!(t => cubic(t));

    /// Slow at both ends and fast in the middle.
    #[doc(alias("easeInOutCubic", "EaseInOutCubic", "ease_in_out_cubic", "InOutCubic", "CubicInOut"))]
    #[doc(alias("cubicInOut", "in_out_cubic", "ease_cubic_in_out"))]
    cubic_in_out(t) = "4t³ below ½, then 1 − 4(1 − t)³", in_out!(t => cubic(t));

    /// Starts more slowly than [`cubic_in`].
    #[doc(alias("easeInQuart", "EaseInQuart", "ease_in_quart", "InQuart", "QuartIn", "quartIn", "in_quart"))]
    #[doc(alias("ease_quart_in", "quartic_in", "QuarticIn"))]
    quart_in(t) = "t⁴", quart(t);

    /// Ends more slowly than [`cubic_out`].
    #[doc(alias("easeOutQuart", "EaseOutQuart", "ease_out_quart", "OutQuart", "QuartOut", "quartOut"))]
    #[doc(alias("out_quart", "ease_quart_out", "quartic_out", "QuarticOut"))]
    #[doc(alias("quart", "quartic", "power3"))]
    quart_out(t) = "1 − (1 − t)⁴", out!(t => quart(t));

    /// Slower at both ends than [`cubic_in_out`].
    #[doc(alias("easeInOutQuart", "EaseInOutQuart", "ease_in_out_quart", "InOutQuart", "QuartInOut"))]
    #[doc(alias("quartInOut", "in_out_quart", "ease_quart_in_out", "quartic_in_out", "QuarticInOut"))]
    quart_in_out(t) = "8t⁴ below ½, then 1 − 8(1 − t)⁴", in_out!(t => quart(t));

    /// Starts more slowly than [`quart_in`].
    #[doc(alias("easeInQuint", "EaseInQuint", "ease_in_quint", "InQuint", "QuintIn", "quintIn", "in_quint"))]
    #[doc(alias("ease_quint_in", "quintic_in", "QuinticIn"))]
    quint_in(t) = "t⁵", quint(t);

    /// Ends more slowly than [`quart_out`].
    #[doc(alias("easeOutQuint", "EaseOutQuint", "ease_out_quint", "OutQuint", "QuintOut", "quintOut"))]
    #[doc(alias("out_quint", "ease_quint_out", "quintic_out", "QuinticOut"))]
    #[doc(alias("quint", "quintic", "power4"))]
    quint_out(t) = "1 − (1 − t)⁵", out!(t => quint(t));

    /// Slower at both ends than [`quart_in_out`].
    #[doc(alias("easeInOutQuint", "EaseInOutQuint", "ease_in_out_quint", "InOutQuint", "QuintInOut"))]
    #[doc(alias("quintInOut", "in_out_quint", "ease_quint_in_out", "quintic_in_out", "QuinticInOut"))]
    quint_in_out(t) = "16t⁵ below ½, then 1 − 16(1 − t)⁵", in_out!(t => quint(t));

    /// The gentlest start.
    #[doc(alias("easeInSine", "EaseInSine", "ease_in_sine", "InSine", "SineIn", "sineIn", "in_sine"))]
    #[doc(alias("ease_sine_in", "sin_in", "SinIn", "ease_in", "easeIn", "EaseIn"))]
    sine_in(t) = "1 − cos(πt/2)", versine(t);

    /// The gentlest stop.
    #[doc(alias("easeOutSine", "EaseOutSine", "ease_out_sine", "OutSine", "SineOut", "sineOut", "out_sine"))]
    #[doc(alias("ease_sine_out", "sin_out", "SinOut", "ease_out", "easeOut", "EaseOut"))]
    #[doc(alias("sine"))]
    sine_out(t) = "sin(πt/2)", cosine(1.0 - t);

    /// Gentle at both ends, like the swing of a pendulum.
    #[doc(alias("easeInOutSine", "EaseInOutSine", "ease_in_out_sine", "InOutSine", "SineInOut", "sineInOut"))]
    #[doc(alias("in_out_sine", "ease_sine_in_out", "sin_in_out", "SinInOut", "ease_in_out", "easeInOut"))]
    #[doc(alias("EaseInOut"))]
    sine_in_out(t) = "(1 − cos(πt)) / 2", in_out!(t => versine(t));

    /// Barely moves, then rushes to the end.
    ///
    /// Like Penner's original, it jumps by under 0.001 at 0. [`exponential`](super::exponential)
    /// does not.
    #[doc(alias("easeInExpo", "EaseInExpo", "ease_in_expo", "InExpo", "ExpoIn", "expoIn", "in_expo"))]
    #[doc(alias("ease_expo_in", "exponential_in", "ExponentialIn"))]
    expo_in(t) = "2^(10(t − 1)), and 0 at 0", expo(t, 1.0 - t);

    /// Rushes off, then creeps to the end.
    ///
    /// Like Penner's original, it jumps by under 0.001 at 1. [`exponential`](super::exponential)
    /// does not.
    #[doc(alias("easeOutExpo", "EaseOutExpo", "ease_out_expo", "OutExpo", "ExpoOut", "expoOut", "out_expo"))]
    #[doc(alias("ease_expo_out", "exponential_out", "ExponentialOut"))]
    #[doc(alias("expo"))]
    expo_out(t) = "1 − 2^(−10t), and 1 at 1", 1.0 - expo(1.0 - t, t);

    /// Creeps at both ends and rushes through the middle.
    ///
    /// Like Penner's original, it jumps by under 0.001 at each end.
    /// [`exponential`](super::exponential) does not.
    #[doc(alias("easeInOutExpo", "EaseInOutExpo", "ease_in_out_expo", "InOutExpo", "ExpoInOut", "expoInOut"))]
    #[doc(alias("in_out_expo", "ease_expo_in_out", "exponential_in_out", "ExponentialInOut"))]
    expo_in_out(t) = "expo_in(2t) / 2 below ½, then 1 − expo_in(2 − 2t) / 2", in_out!(t => expo(t, 1.0 - t));

    /// A quarter circle that ends vertically.
    #[doc(alias("easeInCirc", "EaseInCirc", "ease_in_circ", "InCirc", "CircIn", "circIn", "in_circ"))]
    #[doc(alias("ease_circ_in", "circular_in", "CircularIn"))]
    circ_in(t) = "1 − √(1 − t²)", circ(t);

    /// A quarter circle that starts vertically.
    #[doc(alias("easeOutCirc", "EaseOutCirc", "ease_out_circ", "OutCirc", "CircOut", "circOut", "out_circ"))]
    #[doc(alias("ease_circ_out", "circular_out", "CircularOut"))]
    #[doc(alias("circ", "circular"))]
    circ_out(t) = "√(1 − (1 − t)²)", sqrt(t * (2.0 - t));

    /// Two quarter circles that meet vertically.
    #[doc(alias("easeInOutCirc", "EaseInOutCirc", "ease_in_out_circ", "InOutCirc", "CircInOut", "circInOut"))]
    #[doc(alias("in_out_circ", "ease_circ_in_out", "circular_in_out", "CircularInOut"))]
    circ_in_out(t) = "circ_in(2t) / 2 below ½, then 1 − circ_in(2 − 2t) / 2", in_out!(t => circ(t));

    /// Draws back by 10% before it sets off.
    #[doc(alias("easeInBack", "EaseInBack", "ease_in_back", "InBack", "BackIn", "backIn", "in_back"))]
    #[doc(alias("ease_back_in"))]
    back_in(t) = "t²((s + 1)t − s), s = 1.70158", back(t, 1.70158);

    /// Overshoots by 10% and comes back.
    #[doc(alias("easeOutBack", "EaseOutBack", "ease_out_back", "OutBack", "BackOut", "backOut", "out_back"))]
    #[doc(alias("ease_back_out"))]
    #[doc(alias("back"))]
    back_out(t) = "1 − back_in(1 − t)", out!(t => back(t, 1.70158));

    /// Draws back and overshoots, by 10% each.
    #[doc(alias("easeInOutBack", "EaseInOutBack", "ease_in_out_back", "InOutBack", "BackInOut", "backInOut"))]
    #[doc(alias("in_out_back", "ease_back_in_out"))]
    back_in_out(t) = "back_in(2t) / 2 below ½, then 1 − back_in(2 − 2t) / 2, with s = 1.525 × 1.70158",
        in_out!(t => back(t, 1.70158 * 1.525));

    /// Swings ever wider, then snaps to the end.
    ///
    /// Like Penner's original, it jumps by under 0.001 at 0.
    /// [`elastic_in_with`](super::elastic_in_with) does not.
    #[doc(alias("easeInElastic", "EaseInElastic", "ease_in_elastic", "InElastic", "ElasticIn", "elasticIn"))]
    #[doc(alias("in_elastic", "ease_elastic_in"))]
    elastic_in(t) = "2^(10(t − 1)) cos(2π(t − 1)/p), p = 0.3, and 0 at 0", elastic(t, 1.0 - t, 2.0 / 0.3);

    /// Snaps past the end and rings like a spring.
    ///
    /// Like Penner's original, it jumps by under 0.001 at 1.
    /// [`elastic_out_with`](super::elastic_out_with) does not.
    #[doc(alias("easeOutElastic", "EaseOutElastic", "ease_out_elastic", "OutElastic", "ElasticOut"))]
    #[doc(alias("elasticOut", "out_elastic", "ease_elastic_out"))]
    #[doc(alias("elastic"))]
    elastic_out(t) = "1 − 2^(−10t) cos(2πt/p), p = 0.3, and 1 at 1",
        1.0 - elastic(1.0 - t, t, 2.0 / 0.3);

    /// Winds up, snaps across and rings.
    ///
    /// Like Penner's original, it jumps by under 0.001 at each end.
    /// [`elastic_in_out_with`](super::elastic_in_out_with) does not.
    #[doc(alias("easeInOutElastic", "EaseInOutElastic", "ease_in_out_elastic", "InOutElastic"))]
    #[doc(alias("ElasticInOut", "elasticInOut", "in_out_elastic", "ease_elastic_in_out"))]
    elastic_in_out(t) = "elastic_in(2t) / 2 below ½, then 1 − elastic_in(2 − 2t) / 2, with p = 0.45",
        in_out!(t => elastic(t, 1.0 - t, 2.0 / 0.45));

    /// Bounces ever higher off the start.
    #[doc(alias("easeInBounce", "EaseInBounce", "ease_in_bounce", "InBounce", "BounceIn", "bounceIn"))]
    #[doc(alias("in_bounce", "ease_bounce_in"))]
    bounce_in(t) = "1 − bounce_out(1 − t)", 1.0 - bounces(1.0 - t);

    /// Falls to the end and bounces three times.
    #[doc(alias("easeOutBounce", "EaseOutBounce", "ease_out_bounce", "OutBounce", "BounceOut", "bounceOut"))]
    #[doc(alias("out_bounce", "ease_bounce_out"))]
    #[doc(alias("bounce"))]
    bounce_out(t) = "min(x², (x − 1.5)² + 3/4, (x − 2.25)² + 15/16, (x − 2.625)² + 63/64), x = 2.75t",
        bounces(t);

    /// Bounces off the start, then off the end.
    #[doc(alias("easeInOutBounce", "EaseInOutBounce", "ease_in_out_bounce", "InOutBounce", "BounceInOut"))]
    #[doc(alias("bounceInOut", "in_out_bounce", "ease_bounce_in_out"))]
    bounce_in_out(t) = "bounce_in(2t) / 2 below ½, then 1 − bounce_in(2 − 2t) / 2",
        in_out!(t => 1.0 - bounces(1.0 - t));

    /// The deeper [`back_in`] of AHEasing and Magnum.
    #[doc(alias("BackSineIn", "backSineIn"))]
    back_sine_in(t) = "t³ − t sin(πt)", back_sine(t);

    /// The deeper [`back_out`] of AHEasing and Magnum.
    #[doc(alias("BackSineOut", "backSineOut"))]
    #[doc(alias("back_sine"))]
    back_sine_out(t) = "1 − back_sine_in(1 − t)", out!(t => back_sine(t));

    /// The deeper [`back_in_out`] of AHEasing and Magnum.
    #[doc(alias("BackSineInOut", "backSineInOut"))]
    back_sine_in_out(t) = "back_sine_in(2t) / 2 below ½, then 1 − back_sine_in(2 − 2t) / 2",
        in_out!(t => back_sine(t));

    /// The [`elastic_in`] of AHEasing and Magnum, which has no jump.
    #[doc(alias("ElasticSineIn", "elasticSineIn"))]
    elastic_sine_in(t) = "2^(10(t − 1)) sin(13πt/2)", elastic(t, 1.0 - t, 6.5);

    /// The [`elastic_out`] of AHEasing and Magnum, which has no jump.
    #[doc(alias("ElasticSineOut", "elasticSineOut"))]
    #[doc(alias("elastic_sine"))]
    elastic_sine_out(t) = "1 − elastic_sine_in(1 − t)", 1.0 - elastic(1.0 - t, t, 6.5);

    /// The [`elastic_in_out`] of AHEasing and Magnum, which has no jumps.
    #[doc(alias("ElasticSineInOut", "elasticSineInOut"))]
    elastic_sine_in_out(t) = "elastic_sine_in(2t) / 2 below ½, then 1 − elastic_sine_in(2 − 2t) / 2",
        in_out!(t => elastic(t, 1.0 - t, 6.5));

    /// Jumps from the start to the end half way through.
    #[doc(alias("Step"))]
    step(t) = "0 below ½, then 1", if t < 0.5 { 0.0 } else { 1.0 };

    /// The S-curve of shaders: no speed at either end.
    #[doc(alias("SmoothStep", "smoothStep", "smooth_step"))]
    smoothstep(t) = "3t² − 2t³", t * t * (3.0 - 2.0 * t);

    /// Perlin's S-curve: no speed and no acceleration at either end.
    #[doc(alias("SmootherStep", "smootherStep", "smoother_step"))]
    smootherstep(t) = "6t⁵ − 15t⁴ + 10t³", in_out!(t => cubic(t) * (2.5 + t * (0.375 * t - 1.875)));

    /// A height that falls from 1 and bounces to rest at 0.
    ///
    /// Unlike the other named easings, it starts at 1 and ends at 0.
    #[doc(alias("Rebound"))]
    rebound(t) = "1 − bounce_out(t)", 1.0 - bounces(t);
}
