use easing_core::Interpolate;
use easing_tests::Rng;

#[test]
fn floats_are_exact_at_the_ends_however_large() {
    let values = [
        0.0,
        0.1,
        -1e-40,
        1e8,
        f32::MAX,
        f32::MIN,
        f32::INFINITY,
        f32::NEG_INFINITY,
    ];
    for from in values {
        for to in values {
            assert_eq!(from.interpolate(&to, 0.0), from);
            assert_eq!(from.interpolate(&to, 1.0), to);
            assert!(!from.interpolate(&to, 0.3).is_nan(), "{from} to {to}");
        }
        assert_eq!(from.interpolate(&from, 0.3), from);
    }
}

#[test]
fn floats_never_turn_back_or_pass_the_end() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let from = (rng.f32() - 0.5) * 10_f32.powi(rng.i32(-6..6));
        let to = from + rng.f32() * 10_f32.powi(rng.i32(-6..6));
        let steps = [0.0, 0.49999997, 0.5, 0.9999999, 0.99999994, 1.0];
        assert!(
            steps.map(|t| from.interpolate(&to, t)).is_sorted(),
            "{from} to {to}"
        );
    }
}

/// `from + (to − from) × numerator / 2^shift`, with halves rounded away from zero.
fn exact(from: i128, to: i128, numerator: i32, shift: u32) -> i128 {
    let scaled = (from << shift) + (to - from) * i128::from(numerator);
    ((2 * scaled.abs() + (1 << shift)) >> (shift + 1)) * scaled.signum()
}

macro_rules! match_exact_arithmetic {
    ($rng:ident: $($integer:ident)*) => {$(
        for _ in 0..5000 {
            let mut any = || $rng.$integer(..) >> $rng.u32(..$integer::BITS);
            let (from, to) = (any(), any());
            let numerator = $rng.i32(-(1 << 24)..1 << 24) >> $rng.u32(..24);
            let shift = $rng.u32(..60) >> $rng.u32(..5);
            let t = numerator as f32 / (1_u64 << shift) as f32;
            let expected = exact(from.into(), to.into(), numerator, shift)
                .clamp($integer::MIN.into(), $integer::MAX.into());
            assert_eq!(i128::from(from.interpolate(&to, t)), expected, "{from} to {to} at {t}");
        }
    )*};
}

#[test]
fn integers_match_exact_arithmetic() {
    let mut rng = Rng::with_seed(2);
    match_exact_arithmetic!(rng: i8 u8 i16 u16 i32 u32 i64 u64);
}

#[test]
fn the_widest_integers_keep_every_bit() {
    assert_eq!(0.interpolate(&u128::MAX, 0.5), 1 << 127);
    assert_eq!(0.interpolate(&u128::MAX, 0.75), (3 << 126) - 1);
    assert_eq!(i128::MIN.interpolate(&i128::MAX, 0.5), -1);
    assert_eq!(i128::MAX.interpolate(&i128::MIN, 1.0), i128::MIN);
    assert_eq!((u128::MAX - 4).interpolate(&u128::MAX, 0.25), u128::MAX - 3);
    assert_eq!(i128::MIN.distance_to(&i128::MAX), 2_f64.powi(128));

    let mut rng = Rng::with_seed(3);
    for _ in 0..5000 {
        // The span is quotient × 2^shift + remainder, so each part can be scaled without overflow.
        let (span, shift) = (rng.u128(..), rng.u32(24..100));
        let numerator = rng.u128(..1 << 24);
        let (quotient, remainder) = (span >> shift, span % (1 << shift));
        let expected =
            quotient * numerator + ((remainder * numerator + (1 << (shift - 1))) >> shift);
        let t = numerator as f32 / (1_u128 << shift) as f32;
        assert_eq!(0.interpolate(&span, t), expected, "{span} at {t}");
    }
}

#[test]
fn integers_saturate() {
    assert_eq!(0_u8.interpolate(&255, 1.1), 255);
    assert_eq!(0_u8.interpolate(&255, -0.1), 0);
    assert_eq!(0_i128.interpolate(&1, f32::INFINITY), i128::MAX);
    assert_eq!(0_i128.interpolate(&1, f32::MIN), i128::MIN);
    assert_eq!(0_u128.interpolate(&1, 2_f32.powi(127)), 1 << 127);
    assert_eq!(1_u128.interpolate(&u128::MAX, 1.5), u128::MAX);
    assert_eq!(5_u128.interpolate(&u128::MAX, 1e-45), 5);
    assert_eq!(200_u8.offset_by(&100), 255);
    assert_eq!((-100_i8).offset_by(&-100), -128);
}
