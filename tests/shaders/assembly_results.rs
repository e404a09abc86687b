//! What assembly programs compute.

use crate::steps::*;

gl_tests! {
    fn instructions_follow_their_pseudocode() {
        target_floats();
        glProgramEnvParameter4fARB(FRAGMENT_PROGRAM_ARB, 0, 2.0, -0.25, 4.0, 3.0);
        for (instruction, expected) in [
            ("MAD r, a, a.x, -a.wzyx", [1.0, -4.5, 8.25, 4.0]),
            ("ADD_SAT r.yz, a, 0.5", [0.0, 0.25, 1.0, 0.0]),
            ("DPH r, a, {1, 4, 1, 10}", [15.0; 4]),
            ("DST r, a, a.z", [1.0, -1.0, 4.0, 4.0]),
            ("LIT r, a.xzxw", [1.0, 2.0, 64.0, 1.0]),
            ("CMP r, a, 1, 2", [2.0, 1.0, 2.0, 2.0]),
            ("LRP r, a, 1, 2", [0.0, 2.25, -2.0, -1.0]),
            ("FRC r, a", [0.0, 0.75, 0.0, 0.0]),
            ("RSQ r, a.y", [2.0; 4]),
            ("SWZ r, a, -1, 0, -y, w", [-1.0, 0.0, 0.25, 3.0]),
            ("XPD r.xyz, a, {0, 0, 1}", [-0.25, -2.0, 0.0, 0.0]),
        ] {
            let source = format!("!!ARBfp1.0 PARAM a = program.env[0]; TEMP r; MOV r, 0; {instruction}; MOV result.color, r; END");
            assembly(FRAGMENT_PROGRAM_ARB, source);
            assert_eq!(covered_floats()[0], expected, "{instruction}");
        }
    }

    fn a_relative_index_stays_inside_its_array() {
        assembly(
            VERTEX_PROGRAM_ARB,
            "!!ARBvp1.0 OPTION ARB_position_invariant;
             ADDRESS i; PARAM colors[] = { {1, 0, 0, 1}, {0, 1, 0, 1}, {0, 0, 1, 1} };
             ARL i.x, vertex.attrib[1].x; MOV result.color, colors[i.x + 1]; END",
        );
        for (index, expected) in [(0.5, PURE_GREEN), (-0.5, PURE_RED), (1e8, PURE_BLUE), (-1e8, PURE_RED)] {
            glVertexAttrib1f(1, index);
            assert_eq!(covered(), expected);
        }
    }

    fn a_fragment_program_samples_kills_and_fogs() {
        upload(&[PURE_RED]);
        glFogfv(FOG_COLOR, [0.0, 0.0, 1.0, 0.0].as_ptr());
        glTranslatef(0.0, 0.0, -0.2);
        assembly(
            FRAGMENT_PROGRAM_ARB,
            "!!ARBfp1.0 OPTION ARB_fog_linear; TEMP t;
             SUB t, fragment.position.x, 1; KIL t; TEX result.color, fragment.texcoord, texture, 2D; END",
        );
        cover();
        assert_eq!(pixel(0, 0), CLEARED);
        assert_near(pixel(1, 0), [204, 0, 51, 255]);
    }

    fn a_glsl_stage_comes_before_an_assembly_one() {
        assembly(FRAGMENT_PROGRAM_ARB, "!!ARBfp1.0 MOV result.color, {1, 0, 0, 1}; END");
        fragment_program("void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
        assert_eq!(covered(), PURE_GREEN);
        glUseProgram(0);
        assert_eq!(covered(), PURE_RED);
    }
}
