use macroquad::prelude::Color;

use crate::kit::Tint;
use crate::kit::palette::*;
use crate::level::Sky;

/// The colours of one time of day, all mixed from the palette.
#[derive(Clone, Debug)]
pub struct Theme {
    pub sky: Sky,
    /// The sky at the top, in the middle and at the horizon.
    pub air: [Color; 3],
    /// The sun or the moon, and what it lights.
    pub light: Color,
    /// What the nearest hills are, and the distant ones would be with no haze.
    pub land: Color,
    pub rock: Color,
    pub grass: Color,
    /// How bright the stars are.
    pub stars: f32,
}

impl Theme {
    pub fn new(sky: Sky) -> Self {
        match sky {
            Sky::Dawn => Self {
                sky,
                air: [
                    SKY.mix(VIOLET, 0.62),
                    MIST.mix(ROSE, 0.35),
                    PEACH.mix(GOLD, 0.25),
                ],
                light: CREAM,
                land: VIOLET.mix(SKY, 0.08),
                rock: PLUM,
                grass: MINT,
                stars: 0.2,
            },
            Sky::Dusk => Self {
                sky,
                air: [
                    NIGHT.mix(PLUM, 0.6),
                    VIOLET.mix(ROSE, 0.2),
                    PEACH.mix(ROSE, 0.3),
                ],
                light: GOLD.mix(CREAM, 0.45),
                land: PLUM.mix(VIOLET, 0.25),
                rock: NIGHT.mix(PLUM, 0.4),
                grass: MINT.mix(PLUM, 0.1),
                stars: 0.7,
            },
            Sky::Night => Self {
                sky,
                air: [INK, NIGHT.mix(SKY, 0.1), VIOLET.mix(SKY, 0.38)],
                light: SKY.mix(CREAM, 0.75),
                land: NIGHT.mix(SKY, 0.06),
                rock: PLUM.mix(VIOLET, 0.15),
                grass: MINT.mix(SKY, 0.4),
                stars: 1.0,
            },
        }
    }

    /// The colour of land at `distance`, from 0 for near to 1 for lost in the haze.
    pub fn hazy(&self, distance: f32) -> Color {
        self.land.mix(self.air[1].mix(self.air[2], 0.35), distance)
    }
}
