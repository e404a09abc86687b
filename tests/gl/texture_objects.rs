//! Names, bindings and lifetimes of textures.

use crate::gl::*;

const TARGETS: [(u32, u32); 5] = [
    (TEXTURE_1D, TEXTURE_BINDING_1D),
    (TEXTURE_2D, TEXTURE_BINDING_2D),
    (TEXTURE_3D_EXT, TEXTURE_BINDING_3D),
    (TEXTURE_CUBE_MAP, TEXTURE_BINDING_CUBE_MAP),
    (TEXTURE_RECTANGLE, TEXTURE_BINDING_RECTANGLE),
];

crate::c_functions! {
    fn glBindTextureEXT(target: u32, name: u32);
    fn glGenTexturesEXT(count: i32, names: *mut u32);
    fn glIsTextureEXT(name: u32) -> bool;
    fn glDeleteTexturesEXT(count: i32, names: *const u32);
}

fn parameter(pname: u32) -> f32 {
    answer::<_, 1>(|out| unsafe { glGetTexParameterfv(TEXTURE_2D, pname, out) })[0]
}

gl_tests! {
    fn a_generated_name_becomes_a_texture_when_it_is_bound() {
        let [name] = answer(|out| glGenTexturesEXT(1, out));
        assert!(!glIsTextureEXT(name));
        glBindTextureEXT(TEXTURE_2D, name);
        assert!(glIsTextureEXT(name) && !glIsTexture(0));
        glDeleteTexturesEXT(1, &name);
        assert!(!glIsTexture(name));
    }

    fn any_name_can_be_bound_and_is_then_never_generated() {
        let chosen = [(0, WHITE), (1, PURE_RED), (1024, PURE_GREEN), (u32::MAX, PURE_BLUE)];
        chosen.iter().for_each(|&(name, texel)| upload_solid(name, texel));
        let generated: [u32; 2000] = answer(|out| glGenTextures(2000, out));
        for (name, texel) in chosen {
            assert!(!generated.contains(&name));
            glBindTexture(TEXTURE_2D, name);
            assert_eq!((covered(), integer(TEXTURE_BINDING_2D) as u32), (texel, name));
        }
    }

    fn each_unit_has_a_binding_for_each_target() {
        let units = 0..integer(MAX_TEXTURE_UNITS) as u32;
        let bindings = || units.clone().flat_map(|unit| TARGETS.map(|target| (unit, target))).zip(1..);
        for ((unit, (target, _)), name) in bindings() {
            glActiveTexture(TEXTURE0 + unit);
            glBindTexture(target, name);
        }
        for ((unit, (_, query)), name) in bindings() {
            glActiveTexture(TEXTURE0 + unit);
            assert_eq!(integer(query) as u32, name);
        }
    }

    fn a_refused_bind_changes_nothing() {
        glBindTexture(TEXTURE_1D, 3);
        glBindTexture(TEXTURE_2D, 4);
        assert_errors! {
            glBindTexture(TEXTURE_2D, 3) => INVALID_OPERATION,
            glBindTexture(PROXY_TEXTURE_2D, 5) => INVALID_ENUM,
            glBindTexture(TEXTURE_CUBE_MAP_POSITIVE_X, 5) => INVALID_ENUM,
            { glBegin(POINTS); glBindTexture(TEXTURE_2D, 5); glEnd() } => INVALID_OPERATION,
            glGenTextures(-1, null_mut()) => INVALID_VALUE,
        }
        assert_eq!((integer(TEXTURE_BINDING_2D), glIsTexture(5)), (4, false));
    }

    fn parameters_belong_to_the_object_and_start_at_their_defaults() {
        glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_S, CLAMP as i32);
        glBindTexture(TEXTURE_2D, 9);
        assert_eq!(parameter(TEXTURE_WRAP_S), REPEAT as f32);
        glBindTexture(TEXTURE_2D, 0);
        assert_eq!(parameter(TEXTURE_WRAP_S), CLAMP as f32);
    }

    fn priorities_are_clamped_and_every_texture_is_resident() {
        glBindTexture(TEXTURE_2D, 2);
        glPrioritizeTextures(3, [0, 2, 8].as_ptr(), [0.5, -3.0, 0.5].as_ptr());
        assert_eq!(parameter(TEXTURE_PRIORITY), 0.0);
        let mut residences = 7;
        assert!(glAreTexturesResident(1, &2, &mut residences) && residences == 7);
        assert_errors! { glAreTexturesResident(1, &8, &mut residences) => INVALID_VALUE, }
    }

    fn deleting_a_bound_texture_falls_back_to_the_default() {
        upload_solid(0, PURE_GREEN);
        upload_solid(7, PURE_RED);
        glDeleteTextures(1, &7);
        assert_eq!((integer(TEXTURE_BINDING_2D), covered()), (0, PURE_GREEN));
    }

    fn a_deleted_name_makes_a_new_texture_whoever_deleted_it(first) {
        let is_new = |name| {
            glBindTexture(TEXTURE_2D, name);
            parameter(TEXTURE_MAG_FILTER) == LINEAR as f32
        };
        [1, 2, 3].into_iter().for_each(|name| upload_solid(name, PURE_RED));
        glDeleteTextures(1, &1);
        assert!(is_new(1));
        let second = first.sharing();
        glDeleteTextures(1, &2);
        drop(second);
        first.make_current();
        assert!(is_new(2) && !is_new(3));
    }

    fn a_draw_shows_the_image_from_before_a_change() {
        let changes: [fn(); 3] = [
            || upload(&[PURE_BLUE]),
            || unsafe { glTexSubImage2D(TEXTURE_2D, 0, 0, 0, 1, 1, RGBA, UNSIGNED_BYTE, bytes(&PURE_BLUE)) },
            || unsafe { glDeleteTextures(1, &1) },
        ];
        for change in changes {
            upload_solid(1, PURE_RED);
            cover();
            change();
            assert_eq!(centre(), PURE_RED);
        }
    }

    fn a_list_looks_the_name_up_when_it_runs() {
        list(1, || glBindTexture(TEXTURE_2D, 5));
        assert!(!glIsTexture(5));
        upload_solid(5, PURE_RED);
        glDeleteTextures(1, &5);
        upload_solid(5, PURE_GREEN);
        glBindTexture(TEXTURE_2D, 0);
        glCallList(1);
        assert_eq!(covered(), PURE_GREEN);
    }

    fn contexts_share_names_but_not_default_textures(first) {
        upload_solid(0, PURE_BLUE);
        upload_solid(1, PURE_RED);
        let _alone = context();
        assert!(!glIsTexture(1));
        let _second = first.sharing();
        glEnable(TEXTURE_2D);
        assert_eq!((glIsTexture(1), covered()), (true, WHITE));
        glDeleteTextures(1, &1);
        first.make_current();
        assert_eq!((glIsTexture(1), covered()), (false, PURE_RED));
    }

    fn a_rebind_shows_what_another_thread_uploaded(first) {
        upload_solid(1, PURE_RED);
        let mut second = first.sharing();
        first.make_current();
        let uploader = std::thread::spawn(move || {
            second.make_current();
            (0..=200).for_each(|step| upload_solid(1, if step % 2 == 0 { PURE_GREEN } else { PURE_RED }));
            glFinish();
        });
        while !uploader.is_finished() {
            glBindTexture(TEXTURE_2D, 1);
            assert!([PURE_RED, PURE_GREEN].contains(&covered()));
        }
        uploader.join().unwrap();
        glBindTexture(TEXTURE_2D, 1);
        assert_eq!(covered(), PURE_GREEN);
    }
}
