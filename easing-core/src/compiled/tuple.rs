//! Lets a tuple such as `(0, -40)` stand for a vector.

macro_rules! tuples {
    ($($trait:ident $function:ident $count:literal ($($type:ident $part:ident)*);)*) => {$(
        #[doc = concat!("A type that can be written as a tuple of ", $count, ".")]
        #[diagnostic::on_unimplemented(
            message = "mismatched types: expected `{Self}`, found a tuple",
            label = "this channel's values are `{Self}`"
        )]
        pub trait $trait {
            $(#[doc = "The type of one part."] type $type;)*

            /// The value with these parts.
            fn build($($part: Self::$type),*) -> Self;
        }

        #[diagnostic::do_not_recommend]
        impl<$($type),*> $trait for ($($type,)*) {
            $(type $type = $type;)*

            #[inline(always)]
            fn build($($part: $type),*) -> Self {
                ($($part,)*)
            }
        }

        #[doc = concat!("A tuple of ", $count, ", in the type of its channel.")]
        #[inline(always)]
        pub fn $function<T: $trait>($($part: T::$type),*) -> T {
            T::build($($part),*)
        }
    )*};
}

tuples! {
    Pair pair "two" (X x Y y);
    Triple triple "three" (X x Y y Z z);
    Quadruple quadruple "four" (X x Y y Z z W w);
}

#[cfg(any(feature = "glam-027", feature = "glam-033", feature = "glam-034"))]
macro_rules! vectors {
    ($glam:ident) => {
        vectors!($glam Pair (X x Y y): Vec2 f32, DVec2 f64, IVec2 i32, UVec2 u32);
        vectors!($glam Triple (X x Y y Z z): Vec3 f32, Vec3A f32, DVec3 f64, IVec3 i32, UVec3 u32);
        vectors!($glam Quadruple (X x Y y Z z W w): Vec4 f32, DVec4 f64, IVec4 i32, UVec4 u32);
    };
    ($glam:ident $trait:ident $parts:tt: $($name:ident $number:ty),*) => {
        $(vectors!($glam::$name, $number, $trait $parts);)*
    };
    ($vector:ty, $number:ty, $trait:ident ($($type:ident $part:ident)*)) => {
        #[diagnostic::do_not_recommend]
        impl $trait for $vector {
            $(type $type = $number;)*

            #[inline(always)]
            fn build($($part: $number),*) -> Self {
                Self::new($($part),*)
            }
        }
    };
}

#[cfg(feature = "glam-027")]
vectors!(glam_027);
#[cfg(feature = "glam-033")]
vectors!(glam_033);
#[cfg(feature = "glam-034")]
vectors!(glam_034);
