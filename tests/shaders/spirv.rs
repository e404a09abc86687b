//! Shaders in SPIR-V (OpenGL 4.6, sections 7.2 and 7.4.2, and appendix C).

use crate::random::Random;
use crate::spirv_assembler::assemble;
use crate::steps::*;

const TYPES: &str = "%void = OpTypeVoid; %action = OpTypeFunction %void; %bool = OpTypeBool; %int = OpTypeInt 32 1
    %uint = OpTypeInt 32 0; %float = OpTypeFloat 32; %vec2 = OpTypeVector %float 2; %vec4 = OpTypeVector %float 4
    %0 = OpConstant %int 0; %1 = OpConstant %int 1; %2 = OpConstant %int 2; %3 = OpConstant %int 3
    %7 = OpConstant %int 7; %-7 = OpConstant %int -7; %1.0 = OpConstant %float 1.0; %0.0 = OpConstant %float 0.0
    %in4 = OpTypePointer Input %vec4; %out4 = OpTypePointer Output %vec4; %in = OpTypePointer Input %int";

/// `head` has the entry point, its modes and the decorations. `main` starts in the block `%start`.
fn module(head: &str, globals: &str, main: &str) -> Vec<u32> {
    assemble(&format!(
        "OpCapability Shader; %glsl = OpExtInstImport \"GLSL.std.450\"; OpMemoryModel 0 1; {head}; {TYPES}; {globals}
        %main = OpFunction %void 0 %action; %start = OpLabel; {main}; OpReturn; OpFunctionEnd"
    ))
}

/// A compute shader of eight invocations. Each has its number in `%id`, and stores `%result` to a word of its own.
fn kernel(decorations: &str, globals: &str, main: &str) -> Vec<u32> {
    module(
        &format!(
            "OpEntryPoint GLCompute %main \"main\" %index; OpExecutionMode %main LocalSize 8 1 1; {decorations}
            OpDecorate %index BuiltIn LocalInvocationIndex; OpDecorate %words ArrayStride 4; OpDecorate %buffer Binding 2
            OpDecorate %Buffer BufferBlock; OpMemberDecorate %Buffer 0 Offset 0"
        ),
        &format!(
            "%index = OpVariable %in Input; %words = OpTypeRuntimeArray %int; %Buffer = OpTypeStruct %words
            %to_buffer = OpTypePointer Uniform %Buffer; %buffer = OpVariable %to_buffer Uniform
            %to_word = OpTypePointer Uniform %int; {globals}"
        ),
        &format!("%id = OpLoad %int %index; {main}; %word = OpAccessChain %to_word %buffer %0 %id; OpStore %word %result"),
    )
}

fn bind_words(target: u32, binding: u32, words: &[i32]) {
    unsafe {
        let [buffer] = answer(|out| glGenBuffers(1, out));
        glBindBufferBase(target, binding, buffer);
        glBufferData(target, size_of_val(words) as _, bytes(words), STATIC_DRAW);
    }
}

#[track_caller]
fn run(module: &[u32], constants: &[(u32, u32)]) -> [i32; 8] {
    try_link([spirv_shader(COMPUTE_SHADER, module, constants)]).unwrap();
    bind_words(SHADER_STORAGE_BUFFER, 2, &[-1; 8]);
    unsafe { (glDispatchCompute(1, 1, 1), glMemoryBarrier(ALL_BARRIER_BITS)) };
    answer(|out: *mut i32| unsafe { glGetBufferSubData(SHADER_STORAGE_BUFFER, 0, 32, out.cast()) })
}

/// The two phis take each other's values, and a sum from inside the loop is used after it.
fn fibonacci() -> Vec<u32> {
    let main = "OpBranch %head; %head = OpLabel; %i = OpPhi %int %0 %start %next %step
        %b = OpPhi %int %1 %start %sum %step; %a = OpPhi %int %0 %start %b %step; %sum = OpIAdd %int %a %b
        %goes = OpSLessThan %bool %i %id; OpLoopMerge %end %step 0; OpBranchConditional %goes %step %end
        %step = OpLabel; %next = OpIAdd %int %i %1; OpBranch %head; %end = OpLabel; %result = OpISub %int %sum %b";
    kernel("", "", main)
}

/// Case 1 falls into the default, and that into case 3. Case 2 leads straight to the end.
fn cases() -> Vec<u32> {
    let main = "OpSelectionMerge %end 0; OpSwitch %id %other 1 %one 3 %three 2 %end
        %three = OpLabel; %c = OpPhi %int %0 %start %sum %other; %triple = OpIMul %int %c %3; OpBranch %end
        %one = OpLabel; OpBranch %other
        %other = OpLabel; %b = OpPhi %int %id %start %-7 %one; %sum = OpIAdd %int %b %1; OpBranch %three
        %end = OpLabel; %result = OpPhi %int %7 %start %triple %three";
    kernel("", "", main)
}

/// Reads row 1 and column `%id % 2` of a matrix that lies by rows, with gaps.
fn strided_matrix(stride: u32) -> Vec<u32> {
    kernel(
        &format!(
            "OpDecorate %Block Block; OpDecorate %block Binding 3; OpMemberDecorate %Block 0 Offset 16
            OpMemberDecorate %Block 0 RowMajor; OpMemberDecorate %Block 0 MatrixStride {stride}"
        ),
        "%mat2 = OpTypeMatrix %vec2 2; %Block = OpTypeStruct %mat2; %to_block = OpTypePointer Uniform %Block
        %block = OpVariable %to_block Uniform; %to_float = OpTypePointer Uniform %float",
        "%column = OpSMod %int %id %2; %at = OpAccessChain %to_float %block %0 %column %1; %read = OpLoad %float %at
        %result = OpBitcast %int %read",
    )
}

/// A program of five stages. Green starts in a uniform, and each stage hands it on at another location.
fn pipeline() -> [(u32, Vec<u32>); 5] {
    let stage = |model: &str, modes: &str, location: u32, globals: &str, main: &str| {
        let head = format!(
            "OpEntryPoint {model} %main \"main\" %from %to %position; {modes}; OpDecorate %from Location {location}
            OpDecorate %to Location {}; OpDecorate %position BuiltIn Position",
            location + 1
        );
        module(&head, globals, main)
    };
    let arrays = "%row = OpTypeArray %vec4 %3; %in_row = OpTypePointer Input %row; %from = OpVariable %in_row Input";
    let outputs = "%to = OpVariable %out4 Output; %position = OpVariable %out4 Output";
    let first = "%at = OpAccessChain %in4 %from %0; %color = OpLoad %vec4 %at";
    let vertex = stage(
        "Vertex",
        "",
        4,
        &format!(
            "{outputs}; %uniform = OpTypePointer UniformConstant %vec4; %from = OpVariable %uniform UniformConstant"
        ),
        "%color = OpLoad %vec4 %from; OpStore %to %color; OpStore %position %color",
    );
    let control = stage(
        "TessellationControl",
        "OpExecutionMode %main OutputVertices 3; OpDecorate %id BuiltIn InvocationId; OpDecorate %levels BuiltIn TessLevelOuter",
        5,
        &format!(
            "{arrays}; %out_row = OpTypePointer Output %row; %to = OpVariable %out_row Output; %id = OpVariable %in Input
            %position = OpVariable %out_row Output; %4 = OpConstant %int 4; %four = OpTypeArray %float %4
            %out_four = OpTypePointer Output %four; %levels = OpVariable %out_four Output
            %ones = OpConstantComposite %four %1.0 %1.0 %1.0 %1.0"
        ),
        // Optimizers wrap a function in such a switch, to give it one return.
        &format!(
            "OpSelectionMerge %end 0; OpSwitch %0 %body; %body = OpLabel; {first}; %i = OpLoad %int %id
            %own = OpAccessChain %out4 %to %i; OpStore %own %color; OpControlBarrier %2 %4 %0; OpStore %levels %ones
            OpBranch %end; %end = OpLabel"
        ),
    );
    let evaluation = stage(
        "TessellationEvaluation",
        "OpExecutionMode %main Triangles",
        6,
        &format!("{arrays}; {outputs}"),
        &format!("{first}; OpStore %to %color"),
    );
    let corners = ["%-1.0 %-1.0", "%3.0 %-1.0", "%-1.0 %3.0"].into_iter().enumerate().map(|(n, corner)| {
        format!("%p{n} = OpCompositeConstruct %vec4 {corner} %0.0 %1.0; OpStore %position %p{n}; OpStore %to %color; OpEmitVertex;")
    });
    let geometry = stage(
        "Geometry",
        "OpExecutionMode %main Triangles; OpExecutionMode %main OutputTriangleStrip; OpExecutionMode %main OutputVertices 3",
        7,
        &format!("{arrays}; {outputs}; %-1.0 = OpConstant %float -1.0; %3.0 = OpConstant %float 3.0"),
        &format!("{first}; {}", corners.collect::<String>()),
    );
    // It takes only the first two components.
    let fragment = module(
        "OpEntryPoint Fragment %main \"main\" %from %to; OpExecutionMode %main OriginLowerLeft
        OpDecorate %from Location 8; OpDecorate %to Location 0",
        "%in2 = OpTypePointer Input %vec2; %from = OpVariable %in2 Input; %to = OpVariable %out4 Output",
        "%pair = OpLoad %vec2 %from; %color = OpCompositeConstruct %vec4 %pair %0.0 %1.0; OpStore %to %color",
    );
    [
        (VERTEX_SHADER, vertex),
        (TESS_CONTROL_SHADER, control),
        (TESS_EVALUATION_SHADER, evaluation),
        (GEOMETRY_SHADER, geometry),
        (FRAGMENT_SHADER, fragment),
    ]
}

fn link_all(modules: &[(u32, Vec<u32>)]) -> Result<u32, String> {
    try_link(modules.iter().map(|(stage, module)| spirv_shader(*stage, module, &[])))
}

gl_tests! {
    fn phis_of_a_loop_are_assigned_together() {
        assert_eq!(run(&fibonacci(), &[]), [0, 1, 1, 2, 3, 5, 8, 13]);
    }

    fn cases_fall_through_in_the_order_of_their_branches() {
        assert_eq!(run(&cases(), &[]), [3, -18, 7, 0, 15, 18, 21, 24]);
    }

    fn the_instruction_and_not_the_type_gives_an_integer_its_sign() {
        let globals = "%-3 = OpConstant %int -3; %nan = OpConstant %float 2143289344; %pair = OpTypeStruct %int %int
            %-7.0 = OpConstant %float -7.0; %3.0 = OpConstant %float 3.0; %fine = OpConstant %float 2049.5";
        let truth = "%result = OpSelect %int %holds %1 %0";
        let cases = [
            ("%result = OpSRem %int %-7 %3", "", -1),
            ("%result = OpSMod %int %-7 %3", "", 2),
            ("%result = OpSMod %int %7 %-3", "", -2),
            ("%result = OpUDiv %int %-7 %2", "", 0x7FFF_FFFC),
            ("%result = OpShiftRightLogical %int %-7 %3", "", 0x1FFF_FFFF),
            ("%result = OpExtInst %int %glsl UMax %-7 %3", "", -7),
            ("%both = OpUMulExtended %pair %-7 %3", "%result = OpCompositeExtract %int %both 1", 2),
            ("%both = OpSMulExtended %pair %-7 %3", "%result = OpCompositeExtract %int %both 0", -21),
            ("%holds = OpULessThan %bool %-7 %3", truth, 0),
            ("%holds = OpFUnordLessThan %bool %nan %1.0", truth, 1),
            ("%holds = OpFOrdNotEqual %bool %nan %1.0", truth, 0),
            ("%real = OpFRem %float %-7.0 %3.0", "%result = OpConvertFToS %int %real", -1),
            ("%real = OpQuantizeToF16 %float %fine", "%result = OpConvertFToS %int %real", 2050),
        ];
        for (code, rest, expected) in cases {
            assert_eq!(run(&kernel("", globals, &format!("{code}; {rest}")), &[]), [expected; 8], "{code}");
        }
    }

    fn specialization_sets_constants_and_all_that_follows_from_them() {
        let module = kernel(
            "OpDecorate %k SpecId 5; OpDecorate %width SpecId 6; OpDecorate %size BuiltIn WorkgroupSize",
            "%k = OpSpecConstant %int 4; %triple = OpSpecConstantOp %int IMul %k %3; %width = OpSpecConstant %int 2
            %ivec3 = OpTypeVector %int 3; %size = OpSpecConstantComposite %ivec3 %width %1 %1",
            "%result = OpIAdd %int %triple %id",
        );
        assert_eq!(run(&module, &[]), [12, 13, -1, -1, -1, -1, -1, -1]);
        assert_eq!(run(&module, &[(6, 3), (5, 10)]), [30, 31, 32, -1, -1, -1, -1, -1]);
        assert!(shader_log(spirv_shader(COMPUTE_SHADER, &module, &[(6, 1 << 20)])).contains("work group"));
    }

    fn a_block_has_the_offsets_and_strides_of_its_decorations() {
        bind_words(UNIFORM_BUFFER, 3, &Vec::from_iter(0..16));
        assert_eq!(run(&strided_matrix(32), &[]), [12, 13, 12, 13, 12, 13, 12, 13]);
        let program = integer(CURRENT_PROGRAM) as u32;
        let property = |pname| answer::<i32, 1>(|out| glGetActiveUniformsiv(program, 1, &0, pname, out))[0];
        assert_eq!([UNIFORM_OFFSET, UNIFORM_MATRIX_STRIDE, UNIFORM_IS_ROW_MAJOR].map(property), [16, 32, 1]);
    }

    fn stages_link_by_location_and_have_no_names() {
        let program = link_all(&pipeline()).unwrap();
        glUniform4f(4, 0.0, 1.0, 1.0, 0.0);
        glDrawArrays(PATCHES, 0, 3);
        assert_eq!(centre(), PURE_GREEN);
        assert_eq!([ACTIVE_UNIFORMS, ACTIVE_UNIFORM_MAX_LENGTH].map(|it| program_integer(program, it)), [1, 1]);
        assert_eq!(location(""), -1);
        let [vertex, .., fragment] = pipeline();
        assert!(link_all(&[vertex.clone(), fragment]).unwrap_err().contains("does not write"));
        let mixed = [spirv_shader(vertex.0, &vertex.1, &[]), shader(FRAGMENT_SHADER, "void main() {}")];
        assert!(try_link(mixed).unwrap_err().contains("SPIR-V"));
    }

    fn a_separable_program_needs_no_block_for_its_positions() {
        let program = link_all(&pipeline()).unwrap();
        glProgramParameteri(program, PROGRAM_SEPARABLE, 1);
        glLinkProgram(program);
        assert_eq!([LINK_STATUS, PROGRAM_SEPARABLE].map(|it| program_integer(program, it)), [1, 1]);
    }

    fn the_instruction_and_not_the_type_makes_a_lookup_compare() {
        depth_levels(TEXTURE_2D_ARRAY);
        let lookup = |depth: u32, main: &str| {
            let globals = format!(
                "%image = OpTypeImage %float 1 {depth} 1 0 1 0; %sampler = OpTypeSampledImage %image
                %to_sampler = OpTypePointer UniformConstant %sampler; %map = OpVariable %to_sampler UniformConstant
                %8.0 = OpConstant %float 8.0; %origin = OpConstantNull %vec4"
            );
            let main = format!("%s = OpLoad %sampler %map; %n = OpConvertSToF %float %id; {main}; %result = OpConvertFToS %int %x");
            run(&kernel("OpDecorate %map Binding 0", &globals, &main), &[])
        };
        for depth in 0..3 {
            glTexParameteri(TEXTURE_2D_ARRAY, TEXTURE_COMPARE_MODE, COMPARE_REF_TO_TEXTURE as i32);
            let compared = "%z = OpFDiv %float %n %8.0; %x = OpImageSampleDrefExplicitLod %float %s %origin %z 2 %1.0";
            assert_eq!(lookup(depth, compared), [1, 1, 1, 1, 1, 1, 0, 0]);
            glTexParameteri(TEXTURE_2D_ARRAY, TEXTURE_COMPARE_MODE, 0);
            let read = "%texel = OpImageSampleExplicitLod %vec4 %s %origin 2 %1.0; %z = OpCompositeExtract %float %texel 0
                %x = OpFMul %float %z %n";
            assert_eq!(lookup(depth, read), [0, 0, 1, 2, 2, 3, 4, 4]);
        }
    }

    fn a_selection_works_out_its_operands_in_every_fragment() {
        let ramp: Vec<f32> = (0..SIDE).map(|x| (x * x) as f32).collect();
        glTexImage2D(TEXTURE_2D, 0, R32F as i32, SIDE, 1, 0, RED, FLOAT, bytes(&ramp));
        set_filter(TEXTURE_2D, NEAREST);
        let fragment = module(
            "OpEntryPoint Fragment %main \"main\" %at %to; OpExecutionMode %main OriginLowerLeft
            OpDecorate %at BuiltIn FragCoord; OpDecorate %to Location 0; OpDecorate %map Binding 0",
            &format!(
                "%at = OpVariable %in4 Input; %to = OpVariable %out4 Output; %image = OpTypeImage %float 1 0 0 0 1 0
                %sampler = OpTypeSampledImage %image; %to_sampler = OpTypePointer UniformConstant %sampler
                %map = OpVariable %to_sampler UniformConstant; %scale = OpConstant %float {}; %3.0 = OpConstant %float 3.0",
                1.0 / SIDE as f32
            ),
            "%place = OpLoad %vec4 %at; %x = OpCompositeExtract %float %place 0; %is_left = OpFOrdLessThan %bool %x %3.0
            %st = OpVectorTimesScalar %vec4 %place %scale; %s = OpLoad %sampler %map
            %texel = OpImageSampleImplicitLod %vec4 %s %st; %red = OpCompositeExtract %float %texel 0
            %slope = OpDPdx %float %red; %chosen = OpSelect %float %is_left %slope %0.0
            %color = OpCompositeConstruct %vec4 %chosen %0.0 %0.0 %1.0; OpStore %to %color",
        );
        link_all(&[(FRAGMENT_SHADER, fragment)]).unwrap();
        target_floats();
        assert_eq!([0, 1, 2, 3].map(|x| covered_floats()[x][0]), [1.0, 1.0, 9.0 - 4.0, 0.0]);
    }

    fn a_shader_has_either_a_module_or_a_source() {
        assert_eq!([NUM_SHADER_BINARY_FORMATS, SHADER_BINARY_FORMATS].map(integer), [1, SHADER_BINARY_FORMAT_SPIR_V as i32]);
        let (module, own, other) = (fibonacci(), shader(COMPUTE_SHADER, "source"), glCreateShader(VERTEX_SHADER));
        let load = |format, words: &[u32]| glShaderBinary(2, [own, other].as_ptr(), format, bytes(words), 4 * words.len() as i32);
        let specialize = |shader, name: &str, count| glSpecializeShader(shader, c_string(name).as_ptr().cast(), count, &9, &0);
        let state = || [SPIR_V_BINARY, COMPILE_STATUS, SHADER_SOURCE_LENGTH].map(|pname| shader_integer(own, pname));
        assert_errors! {
            specialize(own, "main", 0) => INVALID_OPERATION,
            load(0, &module) => INVALID_ENUM,
            load(SHADER_BINARY_FORMAT_SPIR_V, &module[1..]) => INVALID_VALUE,
            load(SHADER_BINARY_FORMAT_SPIR_V, &module[..6]) => INVALID_VALUE,
            load(SHADER_BINARY_FORMAT_SPIR_V, &module) => NO_ERROR,
            glCompileShader(own) => INVALID_OPERATION,
            specialize(other, "main", 0) => INVALID_OPERATION,
            specialize(own, "mai", 0) => INVALID_VALUE,
            specialize(own, "main", 1) => INVALID_VALUE,
        }
        assert_eq!(state(), [1, 0, 0]);
        specialize(own, "main", 0);
        assert_eq!(state(), [1, 1, 0]);
        assert_errors! { specialize(own, "main", 0) => INVALID_OPERATION, }
        glShaderSource(own, 1, &c"new".as_ptr().cast(), null());
        assert_eq!(shader_integer(own, SPIR_V_BINARY), 0);
        let count = integer(NUM_SPIR_V_EXTENSIONS) as u32;
        let names: Vec<_> = (0..count).map(|it| std::ffi::CStr::from_ptr(glGetStringi(SPIR_V_EXTENSIONS, it) as _)).collect();
        assert!(names.contains(&c"SPV_KHR_shader_draw_parameters"));
        assert_errors! { glGetStringi(SPIR_V_EXTENSIONS, count) => INVALID_VALUE, }
    }

    fn a_hostile_module_is_refused_with_its_cause() {
        let rows = |count: usize, row: fn(usize, usize) -> String| (0..count).map(|n| row(n, n + 1)).collect::<String>();
        let branches = rows(20_000, |n, m| format!("OpSelectionMerge %m{n} 0; OpBranchConditional %no %b{m} %m{n}; %b{m} = OpLabel;"));
        let arrays = rows(20_000, |n, m| format!("%t{m} = OpTypeArray %t{n} %1;"));
        let pairs = rows(30, |n, m| format!("%t{m} = OpTypeStruct %t{n} %t{n};"));
        let copy = "%result = OpCopyObject %int %0";
        let cases = [
            (kernel("", "%no = OpConstantFalse %bool", &branches), "nest more than"),
            (kernel("", &format!("%t0 = OpTypeBool; {arrays}"), copy), "nests more than"),
            (kernel("", &format!("%t0 = OpTypeBool; {pairs}"), copy), "too large"),
            (kernel("", "%t = OpTypeStruct %t", copy), "not a type"),
            (kernel("", "", "OpBranch %start; %never = OpLabel"), "not structured"),
            (kernel("", "", &format!("%none = OpFunctionCall %void %main; {copy}")), "recurs"),
            (kernel("", "", "%result = OpIAdd %int %result %1"), "not defined"),
            (kernel("", "", "%result = OpFAdd %int %1.0 %1.0"), "expected int"),
            (kernel("", "", &format!("OpStore %index %0; {copy}")), "read-only"),
            (kernel("OpCapability Kernel", "", copy), "capability 6"),
            (strided_matrix(4), "too small"),
            (strided_matrix(0xFFFF_FFF0), "bytes"),
        ];
        for (module, cause) in cases {
            let log = link_all(&[(COMPUTE_SHADER, module)]).unwrap_err();
            assert!(log.contains(cause), "expected `{cause}` in: {log}");
        }
    }

    fn a_damaged_module_is_refused_with_a_cause_or_runs() {
        let programs = [fibonacci(), cases(), strided_matrix(32)].map(|it| vec![(COMPUTE_SHADER, it)]);
        let (programs, mut ran) = ([&programs[..], &[pipeline().into()]].concat(), 0);
        glViewport(0, 0, 2, 2);
        bind_words(SHADER_STORAGE_BUFFER, 2, &[0; 4]);
        for seed in seeds(3000) {
            let random = &mut Random::new(seed, &[]);
            let mut modules = programs[random.below(programs.len())].clone();
            let victim = random.below(modules.len());
            let words = &mut modules[victim].1;
            let [at, other] = [(); 2].map(|()| random.below(words.len()));
            words[at] = random.pick(&[words[other], words[at].wrapping_add(1), words[at].wrapping_sub(1), 0, u32::MAX]);
            match (link_all(&modules), error()) {
                (Ok(program), _) => {
                    if modules.len() == 1 { glDispatchCompute(1, 1, 1) } else { glDrawArrays(PATCHES, 0, 3) }
                    glFinish();
                    glDeleteProgram(program);
                    ran += usize::from(error() == NO_ERROR);
                }
                (Err(log), raised) => assert!(raised != NO_ERROR || log.contains("error: "), "seed {seed}"),
            }
        }
        assert!(ran > 150, "only {ran} were valid");
    }
}
