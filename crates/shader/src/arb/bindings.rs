//! The names by which a program reaches attributes, results, constants and GL state.

use tilegl_pipeline::shader::varying;
use tilegl_pipeline::{CLIP_PLANES, COLOR_TARGETS, LIGHTS, TEXTURE_UNITS, attribute};

use super::scanner::{Result, Scanner};
use super::{Input, Output, Parameter};
use crate::state::{Color, Item, Light, Material, Matrix};
use crate::{Stage, limits};

/// The generic attribute that a conventional one may not be used together with (the specification's table X.2.1).
pub fn aliased_attribute(slot: usize) -> Option<usize> {
    match slot {
        attribute::NORMAL..=attribute::FOG_COORD => Some(slot - attribute::NORMAL + 2),
        attribute::TEXCOORD.. => Some(slot - attribute::TEXCOORD + 8),
        _ => None,
    }
}

impl<'a> Scanner<'a> {
    fn is_secondary(&mut self) -> bool {
        self.member_of(&["primary", "secondary"]) == Some(1)
    }

    fn is_back(&mut self) -> bool {
        self.member_of(&["front", "back"]) == Some(1)
    }

    fn member(&mut self) -> Result<&'a str> {
        self.expect(".").map(|()| self.take())
    }

    pub(super) fn input(&mut self, stage: Stage) -> Result<Input> {
        self.expect(["vertex", "fragment"][stage as usize])?;
        let start = *self;
        Ok(match (stage, self.member()?) {
            (Stage::Vertex, "position") => Input::Attribute(attribute::POSITION),
            (Stage::Vertex, "normal") => Input::Attribute(attribute::NORMAL),
            (Stage::Vertex, "color") => {
                Input::Attribute([attribute::COLOR, attribute::SECONDARY_COLOR][usize::from(self.is_secondary())])
            }
            (Stage::Vertex, "texcoord") => Input::Attribute(attribute::TEXCOORD + self.optional_index(TEXTURE_UNITS)?),
            (Stage::Vertex, "attrib") => Input::Attribute(self.index(attribute::GENERIC_COUNT)?),
            (Stage::Vertex, "fogcoord") => Input::Attribute(attribute::FOG_COORD),
            (Stage::Fragment, "position") => Input::Position,
            (Stage::Fragment, "color") => {
                Input::Varyings([varying::COLOR, varying::SECONDARY_COLOR][usize::from(self.is_secondary())])
            }
            (Stage::Fragment, "texcoord") => {
                Input::Varyings(varying::TEXCOORD + 4 * self.optional_index(TEXTURE_UNITS)?)
            }
            (Stage::Fragment, "fogcoord") => Input::FogCoordinate,
            _ => return start.error("there is no such attribute"),
        })
    }

    pub(super) fn output(&mut self, stage: Stage, has_draw_buffers: bool) -> Result<Output> {
        const COLORS: [[usize; 2]; 2] =
            [[varying::COLOR, varying::SECONDARY_COLOR], [varying::BACK_COLOR, varying::BACK_SECONDARY_COLOR]];
        self.expect("result")?;
        let start = *self;
        Ok(match (stage, self.member()?) {
            (Stage::Vertex, "position") => Output::Position,
            (Stage::Vertex, "pointsize") => Output::PointSize,
            (Stage::Vertex, "fogcoord") => Output::FogCoordinate,
            (Stage::Vertex, "color") => {
                Output::Varyings(COLORS[usize::from(self.is_back())][usize::from(self.is_secondary())])
            }
            (Stage::Vertex, "texcoord") => {
                Output::Varyings(varying::TEXCOORD + 4 * self.optional_index(TEXTURE_UNITS)?)
            }
            (Stage::Fragment, "color") if has_draw_buffers => Output::Color(self.optional_index(COLOR_TARGETS)?),
            (Stage::Fragment, "color") => Output::Color(0),
            (Stage::Fragment, "depth") => Output::Depth,
            _ => return start.error("there is no such result"),
        })
    }

    pub(super) fn has_parameter(&self) -> bool {
        self.has_number() || matches!(self.peek(), "{" | "program" | "state")
    }

    /// One parameter, or in an array's initializer any number of them.
    pub(super) fn parameters(&mut self, stage: Stage, is_in_array: bool) -> Result<Vec<Parameter>> {
        let items = if self.accept("program") {
            let is_local = self.required_member(&["env", "local"])? == 1;
            let limit = if is_local { limits::arb::LOCAL_PARAMETERS } else { limits::arb::ENV_PARAMETERS };
            self.indices(limit, is_in_array)?.map(if is_local { Item::Local } else { Item::Env }).collect()
        } else if !self.accept("state") {
            return Ok(vec![Parameter::Constant(self.constant()?)]);
        } else if self.member_of(&["matrix"]).is_some() {
            self.matrix_rows(is_in_array)?
        } else {
            vec![self.state_item(stage)?]
        };
        Ok(items.into_iter().map(Parameter::State).collect())
    }

    fn constant(&mut self) -> Result<[f32; 4]> {
        if !self.accept("{") {
            return Ok([self.number()?; 4]);
        }
        let mut vector = [self.number()?, 0.0, 0.0, 1.0];
        for component in &mut vector[1..] {
            if self.accept(",") {
                *component = self.number()?;
            }
        }
        self.expect("}").map(|()| vector)
    }

    fn matrix_rows(&mut self, is_in_array: bool) -> Result<Vec<Item>> {
        let matrix = match self.required_member(&["modelview", "projection", "mvp", "texture", "program"])? {
            0 => self.optional_index(1).map(|_| Matrix::ModelView)?,
            1 => Matrix::Projection,
            2 => Matrix::ModelViewProjection,
            3 => Matrix::Texture(self.optional_index(TEXTURE_UNITS)?),
            _ => Matrix::Program(self.index(limits::arb::MATRICES)?),
        };
        let form = self.member_of(&["inverse", "invtrans", "transpose"]);
        let (inverse, transpose) = (matches!(form, Some(0 | 1)), matches!(form, Some(1 | 2)));
        let rows = match self.member_of(&["row"]) {
            Some(_) => self.indices(4, is_in_array)?,
            None if is_in_array => 0..=3,
            None => return self.unexpected("`.row`"),
        };
        Ok(rows.map(|row| Item::MatrixRow { matrix, inverse, transpose, row }).collect())
    }

    fn state_item(&mut self, stage: Stage) -> Result<Item> {
        let start = *self;
        let item = match (self.member()?, stage) {
            ("material", _) => {
                let back = self.is_back();
                self.member_as(Material::named).map(|property| Item::Material { back, property })
            }
            ("light", _) => self.light()?,
            ("lightmodel", _) if self.member_of(&["ambient"]).is_some() => Some(Item::LightModelAmbient),
            ("lightmodel", _) => {
                let back = self.is_back();
                self.member_of(&["scenecolor"]).map(|_| Item::SceneColor { back })
            }
            ("lightprod", _) => {
                let (light, back) = (self.index(LIGHTS)?, self.is_back());
                self.member_as(Color::named).map(|color| Item::LightProduct { light, back, color })
            }
            ("fog", _) => Some([Item::FogColor, Item::FogParameters][self.required_member(&["color", "params"])?]),
            ("texgen", Stage::Vertex) => {
                let (unit, eye) = (self.optional_index(TEXTURE_UNITS)?, self.required_member(&["eye", "object"])? == 0);
                Some(Item::TexGenPlane { unit, eye, coordinate: self.required_member(&["s", "t", "r", "q"])? })
            }
            ("clip", Stage::Vertex) => {
                Some(Item::ClipPlane(self.index(CLIP_PLANES)?)).filter(|_| self.member_of(&["plane"]).is_some())
            }
            ("point", Stage::Vertex) => {
                Some([Item::PointSize, Item::PointAttenuation][self.required_member(&["size", "attenuation"])?])
            }
            ("texenv", Stage::Fragment) => Some(Item::TexEnvColor(self.optional_index(TEXTURE_UNITS)?))
                .filter(|_| self.member_of(&["color"]).is_some()),
            ("depth", Stage::Fragment) => self.member_of(&["range"]).map(|_| Item::DepthRange),
            _ => None,
        };
        item.map_or_else(|| start.error("there is no such state"), Ok)
    }

    fn light(&mut self) -> Result<Option<Item>> {
        let number = self.index(LIGHTS)?;
        let property = match self.member()? {
            "position" => Some(Light::Position),
            "attenuation" => Some(Light::Attenuation),
            "half" => Some(Light::HalfVector),
            "spot" => self.member_of(&["direction"]).map(|_| Light::SpotDirection),
            word => Color::named(word).map(Light::Color),
        };
        Ok(property.map(|property| Item::Light(number, property)))
    }
}
