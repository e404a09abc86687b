//! Loading and querying assembly programs, and their parameters.

use crate::steps::*;

const VERTEX: u32 = VERTEX_PROGRAM_ARB;
const FRAGMENT: u32 = FRAGMENT_PROGRAM_ARB;

fn property(target: u32, pname: u32) -> i32 {
    answer::<_, 1>(|out| unsafe { glGetProgramivARB(target, pname, out) })[0]
}

gl_tests! {
    fn a_bad_string_tells_where_and_leaves_the_old_program() {
        let good = "!!ARBfp1.0 TEMP t; TEX t, fragment.texcoord, texture, 2D; MOV result.color, t; END";
        assembly(FRAGMENT, good);
        assert_eq!(integer(PROGRAM_ERROR_POSITION_ARB), -1);
        let bad = "!!ARBfp1.0\nMOV result.color, missing;\nEND";
        assert_errors!(assembly(FRAGMENT, bad) => INVALID_OPERATION,);
        assert_eq!(integer(PROGRAM_ERROR_POSITION_ARB) as usize, bad.find("missing").unwrap());
        assert_eq!(string(PROGRAM_ERROR_STRING_ARB), "line 2: error: expected a declared name, but found `missing`");
        assert_eq!(text(|_, out| glGetProgramStringARB(FRAGMENT, PROGRAM_STRING_ARB, out)), good);
        let counts = [PROGRAM_INSTRUCTIONS_ARB, PROGRAM_TEX_INSTRUCTIONS_ARB, PROGRAM_TEMPORARIES_ARB];
        assert_eq!(counts.map(|pname| property(FRAGMENT, pname)), [2, 1, 1]);
    }

    fn local_parameters_belong_to_a_program_and_the_others_to_a_target() {
        let local = || answer::<f32, 4>(|out| glGetProgramLocalParameterfvARB(VERTEX, 3, out));
        let shared = |target| answer::<f32, 4>(|out| glGetProgramEnvParameterfvARB(target, 3, out));
        glBindProgramARB(VERTEX, 1);
        glProgramLocalParameter4fARB(VERTEX, 3, 1.0, 1.0, 1.0, 1.0);
        glProgramEnvParameters4fvEXT(VERTEX, 2, 2, [[5f32; 4], [6.0; 4]].as_ptr().cast());
        assert_eq!(local(), [1.0; 4]);
        glBindProgramARB(VERTEX, 2);
        assert_eq!([local(), shared(VERTEX), shared(FRAGMENT)], [[0.0; 4], [6.0; 4], [0.0; 4]]);
    }

    fn each_misuse_has_its_error() {
        let count = property(VERTEX, MAX_PROGRAM_ENV_PARAMETERS_ARB) as u32;
        glBindProgramARB(VERTEX, 1);
        glEnable(VERTEX);
        assert_errors! {
            glBindProgramARB(FRAGMENT, 1) => INVALID_OPERATION,
            glBindProgramARB(TEXTURE_2D, 1) => INVALID_ENUM,
            glProgramEnvParameter4fARB(VERTEX, count, 0.0, 0.0, 0.0, 0.0) => INVALID_VALUE,
            glProgramEnvParameters4fvEXT(VERTEX, count - 1, 2, [0.0; 8].as_ptr()) => INVALID_VALUE,
            property(VERTEX, PROGRAM_TEX_INSTRUCTIONS_ARB) => INVALID_ENUM,
            glBegin(POINTS) => INVALID_OPERATION,
            glClear(COLOR_BUFFER_BIT) => NO_ERROR,
        }
        glDeleteProgramsARB(1, &1);
        assert_eq!(property(VERTEX, PROGRAM_BINDING_ARB), 0);
    }
}
