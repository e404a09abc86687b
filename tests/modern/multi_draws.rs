//! Multi-draws (OpenGL 4.6, section 10.4), which do what a draw for each command would do.

use crate::steps::*;

const PIXELS: u32 = (SIDE * SIDE) as u32;
const INDICES: u32 = 2000;

/// The arguments of `glDrawElementsIndirect`.
#[derive(Clone, Copy)]
#[repr(C)]
struct Command {
    count: u32,
    instances: u32,
    first: u32,
    base_vertex: u32,
    base_instance: u32,
}

/// Most are small, and many are like the one before. Some are empty, large, or end beyond the indices.
fn commands() -> Vec<Command> {
    let command = |number: u32| Command {
        count: if number % 501 == 7 { 1500 } else { number % 5 },
        instances: [1, 1, 1, 3, 1, 0, 1][number as usize % 7],
        first: number * 37 % INDICES,
        base_vertex: number / 4 % 3,
        base_instance: number / 3 % 5,
    };
    (0..3000).map(command).collect()
}

/// Draws the commands as points, each at the pixel that its vertex names. The green of a pixel is the sum of `shown` for
/// its points. Red is the last one's primitive number, and blue is the sum of an attribute of the instances.
fn drawn(shown: &str, commands: &[Command]) -> Vec<[f32; 4]> {
    let vertex = format!(
        "layout(location = 1) in float of_instance; flat out vec2 values; void main() {{
            int pixel = gl_VertexID % {PIXELS}; values = vec2({shown}, of_instance);
            gl_Position = vec4((vec2(pixel % {SIDE}, pixel / {SIDE}) + .5) * 2. / {SIDE}. - 1., 0, 1); }}"
    );
    let fragment = "flat in vec2 values; layout(index = 0, location = 0) out vec4 color;
        layout(index = 1, location = 0) out vec4 kept;
        void main() { color = vec4(gl_PrimitiveID, values, 1); kept = vec4(0, 1, 1, 1); }";
    program_460(&[(VERTEX_SHADER, &vertex), (FRAGMENT_SHADER, fragment)]);
    target_floats();
    buffer(ELEMENT_ARRAY_BUFFER, &Vec::from_iter(0..INDICES as u16));
    buffer(ARRAY_BUFFER, &[0f32, 1.0, 2.0, 3.0, 4.0, 5.0]);
    buffer(DRAW_INDIRECT_BUFFER, commands);
    unsafe {
        glVertexAttribPointer(1, 1, FLOAT, 0, 0, null());
        glVertexAttribDivisor(1, 2);
        glEnableVertexAttribArray(1);
        glEnable(BLEND);
        glBlendFunc(ONE, SRC1_COLOR);
        glClear(COLOR_BUFFER_BIT);
        glMultiDrawElementsIndirect(POINTS, UNSIGNED_SHORT, null(), commands.len() as i32, 0);
    }
    read_all::<[f32; 4]>(RGBA, FLOAT).into()
}

/// What [`drawn`] must give. `shown` gets the number of a command, the command, and the instance.
fn expected(commands: &[Command], shown: impl Fn(u32, &Command, u32) -> u32) -> Vec<[f32; 4]> {
    let mut pixels = vec![[0; 4]; PIXELS as usize];
    for (number, command) in (0..).zip(commands) {
        for instance in 0..command.instances {
            for (primitive, index) in (0..).zip(command.first..INDICES.min(command.first + command.count)) {
                let pixel = &mut pixels[((index + command.base_vertex) % PIXELS) as usize];
                let of_instance = instance / 2 + command.base_instance;
                *pixel = [primitive, pixel[1] + shown(number, command, instance), pixel[2] + of_instance, pixel[3] + 1];
            }
        }
    }
    pixels.into_iter().map(|pixel| pixel.map(|value| value as f32)).collect()
}

gl_tests! {
    fn each_command_has_its_own_draw_parameters() {
        let (shown, commands) = ("gl_DrawID + 3 * gl_BaseVertex + 5 * gl_BaseInstance + 7 * gl_InstanceID", commands());
        let model = |number, it: &Command, instance| number + 3 * it.base_vertex + 5 * it.base_instance + 7 * instance;
        assert_eq!(drawn(shown, &commands), expected(&commands, model));
    }

    fn commands_keep_their_order_and_primitive_numbers_when_no_shader_tells_them_apart() {
        let commands = commands();
        assert_eq!(drawn("gl_InstanceID", &commands), expected(&commands, |_, _, instance| instance));
    }

    fn a_vertex_is_shaded_for_each_command_that_names_it() {
        let command = Command { count: 3, instances: 1, first: 0, base_vertex: 0, base_instance: 0 };
        assert_eq!(measure(VERTEX_SHADER_INVOCATIONS, || _ = drawn("0", &[command; 4])), 12);
    }
}
