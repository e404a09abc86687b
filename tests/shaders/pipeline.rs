//! How shaders meet the rest of the pipeline: state, textures, the other stage, and the fragment tests.

use crate::steps::*;

fn colored(expression: &str) -> u32 {
    fragment_program(&format!("#version 120\nvoid main() {{ gl_FragColor = vec4({expression}); }}"))
}

fn depth() -> f32 {
    answer::<f32, 1>(|out| unsafe { glReadPixels(0, 0, 1, 1, DEPTH_COMPONENT, FLOAT, out.cast()) })[0]
}

gl_tests! {
    fn each_draw_keeps_the_uniforms_that_it_was_given() {
        fragment_program("uniform vec4 tint; void main() { gl_FragColor = tint; }");
        pixel_projection();
        for (x, green) in [(0.0, 0.0), (1.0, 1.0)] {
            glUniform4f(location("tint"), 1.0 - green, green, 0.0, 1.0);
            glRectf(x, 0.0, x + 1.0, 1.0);
        }
        assert_eq!(row(0, 0), [PURE_RED, PURE_GREEN, CLEARED]);
    }

    fn a_failed_link_leaves_the_program_in_use_working() {
        let program = colored("0, 1, 0, 1");
        glAttachShader(program, shader(FRAGMENT_SHADER, "void main() {}"));
        glLinkProgram(program);
        assert_eq!((program_integer(program, LINK_STATUS), covered()), (0, PURE_GREEN));
    }

    fn state_uniforms_follow_each_change() {
        target_floats();
        colored("gl_TextureMatrixInverse[0][3].x, gl_LightSource[2].diffuse.g, gl_FrontMaterial.shininess, gl_Fog.scale");
        let changes: [(&dyn Fn(), _); 5] = [
            (&|| glMatrixMode(TEXTURE), [0.0, 0.0, 0.0, 1.0]),
            (&|| glTranslatef(3.0, 0.0, 0.0), [-3.0, 0.0, 0.0, 1.0]),
            (&|| glLightfv(LIGHT2, DIFFUSE, [2.0; 4].as_ptr()), [-3.0, 2.0, 0.0, 1.0]),
            (&|| glMaterialf(FRONT, SHININESS, 9.0), [-3.0, 2.0, 9.0, 1.0]),
            (&|| glFogf(FOG_END, 4.0), [-3.0, 2.0, 9.0, 0.25]),
        ];
        for (change, expected) in changes {
            change();
            assert_eq!(covered_floats()[0], expected);
        }
    }

    fn a_primitive_is_shaded_with_the_materials_that_its_begin_found() {
        program("void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.diffuse; }", "");
        pixel_projection();
        let diffuse = |color: [u8; 4]| glMaterialfv(FRONT, DIFFUSE, color.map(|it| f32::from(it) / 255.0).as_ptr());
        let point = |x: f32, before: &[[u8; 4]], after: &dyn Fn()| {
            glBegin(POINTS);
            before.iter().copied().for_each(diffuse);
            glVertex2f(x + 0.5, 0.5);
            after();
            glEnd();
        };
        let scene = || {
            point(0.0, &[WHITE, PURE_RED], &|| {});
            point(1.0, &[], &|| diffuse(PURE_BLUE));
            point(2.0, &[WHITE], &|| {});
            diffuse(PURE_GREEN);
            // An attribute that is new in the middle of a primitive makes a list take it vertex by vertex.
            point(3.0, &[PURE_RED], &|| glFogCoordf(1.0));
            diffuse(PURE_BLUE);
            point(4.0, &[WHITE], &|| glTexCoord1f(1.0));
        };
        glNewList(1, COMPILE);
        scene();
        glEndList();
        for draw in [&scene as &dyn Fn(), &|| glCallList(1)] {
            glClear(COLOR_BUFFER_BIT);
            diffuse(PURE_GREEN);
            draw();
            point(5.0, &[], &|| {});
            assert_eq!(row(0, 0), [PURE_GREEN, PURE_RED, PURE_BLUE, PURE_GREEN, PURE_BLUE, WHITE]);
        }
    }

    fn either_stage_mixes_with_the_fixed_other() {
        upload(&[PURE_RED, PURE_BLUE]);
        program("void main() { gl_Position = ftransform(); gl_FrontColor = vec4(7); gl_TexCoord[0].x = 0.9; }", "");
        assert_eq!(covered(), PURE_BLUE);
        color(PURE_RED);
        colored("gl_Color.grb, gl_TexCoord[0].q");
        assert_eq!(covered(), PURE_GREEN);
    }

    fn ftransform_keeps_attribute_0_for_the_position() {
        let program = program("attribute vec4 a; void main() { gl_Position = ftransform() + a; }", "");
        assert_eq!(glGetAttribLocation(program, c"a".as_ptr().cast()), 1);
    }

    fn a_vertex_shader_draws_without_any_array() {
        program("attribute vec4 a; void main() { gl_Position = vec4(0, 0, 0, 1); gl_FrontColor = a; }", "");
        glVertexAttrib3f(0, 0.0, 1.0, 0.0);
        glPointSize(4.0);
        glDrawArrays(POINTS, 0, 1);
        assert_eq!(centre(), PURE_GREEN);
    }

    fn the_fog_coordinate_reaches_a_shader_while_fog_is_off() {
        colored("gl_FogFragCoord");
        glTranslatef(0.0, 0.0, -0.2);
        glFogCoordf(0.4);
        assert_near(covered(), [51; 4]);
        glFogi(FOG_COORD_SRC, FOG_COORD as i32);
        assert_near(covered(), [102; 4]);
    }

    fn a_combiner_scales_a_float_texel_before_it_is_clamped() {
        upload(&[CLEARED]);
        glTexImage2D(TEXTURE_2D, 0, RGBA32F as i32, 1, 1, 0, RGBA, FLOAT, bytes(&[4f32; 4]));
        glTexEnvi(TEXTURE_ENV, TEXTURE_ENV_MODE, COMBINE as i32);
        color([10, 20, 30, 200]);
        assert_near(covered(), [40, 80, 120, 255]);
    }

    fn ftransform_gives_the_fixed_stages_depths() {
        glRotatef(31.0, 0.3, 0.7, 0.2);
        glEnable(DEPTH_TEST);
        cover();
        glDepthFunc(NOTEQUAL);
        program("void main() { gl_Position = ftransform(); gl_FrontColor = vec4(1, 0, 0, 1); }", "");
        cover();
        assert!((0..SIDE).all(|y| !row::<16>(0, y).contains(&PURE_RED)));
        assert_eq!(centre(), WHITE);
    }

    fn varyings_are_corrected_for_perspective() {
        target_floats();
        program(
            "varying float v; void main() { v = gl_MultiTexCoord0.x; gl_Position = gl_Vertex * (1.0 + 2.0 * v); }",
            "varying float v; void main() { gl_FragColor = vec4(v); }",
        );
        for (x, pixel) in covered_floats()[..SIDE as usize].iter().enumerate() {
            let t = (x as f32 + 0.5) / SIDE as f32;
            assert!((pixel[0] - t / (3.0 - 2.0 * t)).abs() < 1e-5);
        }
    }

    fn a_sampler_reads_the_unit_that_it_names_whatever_is_enabled() {
        for (unit, texel) in [(0, PURE_RED), (1, PURE_GREEN)] {
            glActiveTexture(TEXTURE0 + unit);
            upload_solid(unit + 1, texel);
            glDisable(TEXTURE_2D);
        }
        fragment_program("uniform sampler2D image; void main() { gl_FragColor = texture2D(image, vec2(0)); }");
        // An incomplete texture gives opaque black.
        for (unit, texel) in [(0, PURE_RED), (1, PURE_GREEN), (20, [0, 0, 0, 255])] {
            glUniform1i(location("image"), unit);
            assert_eq!(covered(), texel);
        }
    }

    fn lookups_in_branches_and_after_a_discard_reach_only_their_fragments() {
        upload(&[PURE_RED, PURE_GREEN, PURE_BLUE, WHITE]);
        fragment_program(
            "uniform sampler2D s; uniform bool never;
             vec4 texel(float index) { return texture2D(s, vec2(index / 4.0 + 0.1, 0)); }
             void main() {
                 float x = gl_FragCoord.x;
                 if (x < 5.0) discard;
                 if (never) gl_FragColor = texel(3.0);
                 else if (x < 9.0) gl_FragColor = texel(texel(0.0).r);
                 else gl_FragColor = x < 10.0 ? texel(2.0) : texel(0.0);
             }",
        );
        cover();
        let runs = [(CLEARED, 5), (PURE_GREEN, 4), (PURE_BLUE, 1), (PURE_RED, 6)];
        assert_eq!(row::<16>(0, 3)[..], runs.map(|(pixel, count)| vec![pixel; count]).concat());
    }

    fn lookups_choose_their_level() {
        for (level, texel) in [PURE_RED, PURE_GREEN, PURE_BLUE].into_iter().enumerate() {
            glTexImage2D(TEXTURE_2D, level as i32, RGBA as i32, 4 >> level, 1, 0, RGBA, UNSIGNED_BYTE, bytes(&[texel; 4]));
        }
        for (lookup, texel) in [
            ("texture2D(s, gl_FragCoord.xy / 2.0)", PURE_GREEN),
            ("texture2D(s, gl_FragCoord.xy / 2.0, 1.0)", PURE_BLUE),
            ("texture2DProj(s, vec3(gl_FragCoord.xy, 4))", PURE_RED),
            ("texture2DLod(s, vec2(0), 1.0)", PURE_GREEN),
            ("texture2DGradARB(s, vec2(0), vec2(0), vec2(1, 0))", PURE_BLUE),
        ] {
            fragment_program(&format!(
                "#extension GL_ARB_shader_texture_lod : require
                 uniform sampler2D s; void main() {{ gl_FragColor = {lookup}; }}"
            ));
            assert_eq!(covered(), texel, "{lookup}");
        }
        // A jump in the coordinates changes the level only in the quads that it crosses.
        fragment_program("uniform sampler2D s; void main() { gl_FragColor = texture2D(s, step(1.0, gl_FragCoord.xx)); }");
        cover();
        assert_eq!(row(0, 0), [PURE_BLUE, PURE_BLUE, PURE_RED, PURE_RED]);
        let vertex = "uniform sampler2D s; void main() { gl_Position = gl_Vertex; gl_FrontColor = texture2DLod(s, vec2(0), 1.0); }";
        program(vertex, "");
        assert_eq!(covered(), PURE_GREEN);
    }

    fn each_quad_of_a_block_has_its_own_level_of_detail() {
        for (level, texel) in [PURE_RED, PURE_GREEN, PURE_BLUE, WHITE].into_iter().enumerate() {
            let side = 8 >> level;
            glTexImage2D(TEXTURE_2D, level as i32, RGBA as i32, side, side, 0, RGBA, UNSIGNED_BYTE, bytes(&[texel; 64]));
        }
        // Across the quads that start at x = 0, 2, 4 and 6, x * x grows by 2, 6, 10 and 14 pixels.
        fragment_program("uniform sampler2D s; void main() { vec2 p = gl_TexCoord[0].xy * 16.0; gl_FragColor = texture2D(s, vec2(p.x * p.x / 16.0, 0)); }");
        glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST_MIPMAP_NEAREST as i32);
        glTexParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, NEAREST as i32);
        cover();
        // Those are 1, 3, 5 and 7 texels, whose logarithms are nearest to 0, 2, 2 and 3.
        assert_eq!(row::<8>(0, 1)[..], [PURE_RED, PURE_BLUE, PURE_BLUE, WHITE].map(|it| [it; 2]).concat());

        // Between two levels, each quad has its own share of the second. A logarithm may be off by a tenth.
        glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR_MIPMAP_LINEAR as i32);
        glTexParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, LINEAR as i32);
        cover();
        for (x, texels) in [(4, 5f32), (5, 5.0), (6, 7.0), (7, 7.0)] {
            assert!((f32::from(pixel(x, 1)[0]) / 255.0 - (texels.log2() - 2.0)).abs() < 0.1, "{:?} at {x}", pixel(x, 1));
        }
    }

    fn a_centroid_varying_is_read_inside_the_primitive() {
        glBindRenderbuffer(RENDERBUFFER, 1);
        glRenderbufferStorageMultisample(RENDERBUFFER, 4, RGBA8, SIDE, SIDE);
        pixel_projection();
        // The left edge lies right of the centre of column 2, and leaves it one sample in four.
        let draw = |qualifier: &str| {
            let declaration = format!("#version 120\n{qualifier} varying float x;");
            program(
                &format!("{declaration} void main() {{ x = gl_Vertex.x; gl_Position = ftransform(); }}"),
                &format!("{declaration} void main() {{ gl_FragColor = vec4(x < 2.75, x > 2.75 && x < 3.0, abs(x - 3.5) < 0.001, 1); }}"),
            );
            glBindFramebuffer(FRAMEBUFFER, 1);
            glFramebufferRenderbuffer(FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, 1);
            glClear(COLOR_BUFFER_BIT);
            glRectf(2.75, -100.0, 9.0, 9.0);
            glBindFramebuffer(DRAW_FRAMEBUFFER, 0);
            glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, COLOR_BUFFER_BIT, NEAREST);
            glBindFramebuffer(FRAMEBUFFER, 0);
            row::<2>(2, 1)
        };
        assert_eq!(draw(""), [[64, 0, 0, 64], PURE_BLUE]);
        assert_eq!(draw("centroid"), [[0, 64, 0, 64], PURE_BLUE]);
    }

    fn a_function_that_is_really_called_can_sample_discard_and_write_outputs() {
        upload(&[PURE_RED, PURE_GREEN]);
        let ballast = "texture2D(s, noise4(x).xy);".repeat(130);
        fragment_program(&format!(
            "uniform sampler2D s; uniform bool never;
             bool paint(float x, inout int calls, out vec4 texel) {{
                 if (never) {{ {ballast} }}
                 calls++;
                 texel = texture2D(s, vec2(x < 2.0 ? 0.25 : 0.75, 0));
                 if (x < 1.0) discard;
                 gl_FragColor = texel;
                 return x > 3.0;
             }}
             void main() {{
                 int calls = 0; vec4 texel;
                 if (paint(gl_FragCoord.x, calls, texel)) paint(1.5, calls, texel);
                 gl_FragColor.b = float(calls - 1) * texel.r;
             }}"
        ));
        cover();
        assert_eq!(row(0, 0), [CLEARED, PURE_RED, PURE_GREEN, [255, 0, 255, 255]]);
    }

    fn a_discarded_fragment_changes_no_buffer_and_is_not_counted() {
        fragment_program("void main() { if (gl_FragCoord.x < 3.0) discard; gl_FragColor = vec4(1); }");
        glEnable(DEPTH_TEST);
        glBeginQuery(SAMPLES_PASSED, 1);
        cover();
        glEndQuery(SAMPLES_PASSED);
        assert_eq!(answer(|out| glGetQueryObjectiv(1, QUERY_RESULT, out)), [(SIDE - 3) * SIDE]);
        assert_eq!((row(2, 0), depth()), ([CLEARED, WHITE], 1.0));
    }

    fn the_depth_that_a_shader_writes_is_the_one_tested() {
        fragment_program("void main() { gl_FragDepth = gl_FragCoord.x < 1.0 ? 0.125 : 0.75; gl_FragColor = vec4(1); }");
        glClearDepth(0.25);
        glClear(DEPTH_BUFFER_BIT);
        glEnable(DEPTH_TEST);
        cover();
        assert_eq!(row(0, 0), [WHITE, CLEARED]);
        assert!((depth() - 0.125).abs() < 1e-6);
    }

    fn each_draw_buffer_gets_its_own_colour() {
        glBindFramebuffer(FRAMEBUFFER, 1);
        for index in 0..2 {
            upload_solid(index + 1, CLEARED);
            glFramebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0 + index, TEXTURE_2D, index + 1, 0);
        }
        glDrawBuffers(2, [COLOR_ATTACHMENT1, COLOR_ATTACHMENT0].as_ptr());
        fragment_program("void main() { gl_FragData[0] = vec4(1, 0, 0, 1); gl_FragData[1] = vec4(0, 0, 1, 1); }");
        cover();
        assert_eq!((pixel(0, 0), texels(0)), (PURE_BLUE, [PURE_RED]));
    }

    fn instances_count_from_zero() {
        program(
            "#extension GL_ARB_draw_instanced : require
             void main() {
                 gl_Position = gl_ModelViewProjectionMatrix * (gl_Vertex + vec4(2 * gl_InstanceIDARB, 0, 0, 0));
                 gl_FrontColor = vec4(1);
             }",
            "",
        );
        pixel_projection();
        let point = [0.5f32; 2];
        glVertexAttribPointer(0, 2, FLOAT, 0, 0, bytes(&point));
        glEnableVertexAttribArray(0);
        glDrawArraysInstanced(POINTS, 0, 1, 2);
        assert_eq!(row(0, 0), [WHITE, CLEARED, WHITE, CLEARED, CLEARED]);
    }
}
