//! Debug output and object labels (`GL_KHR_debug`), and the way of an error to those who listen.

use super::call::Call;
use super::prelude::*;
use super::sync::sync_name;
use std::collections::VecDeque;

/// The longest message, with its terminator.
pub const MAX_TEXT: usize = 4096;
/// The longest label, with its terminator.
pub const MAX_LABEL: usize = 256;
/// The most messages in the log, and the most groups.
pub const MAX_ENTRIES: usize = 64;

/// A message's source, type, id and severity.
type Header = [u32; 4];

struct Message {
    header: Header,
    text: Vec<u8>,
}

/// Turns the messages that match on or off.
#[derive(Clone)]
struct Rule {
    pattern: [Option<u32>; 4],
    enabled: bool,
}

state_group! {
    Switches;
    output: bool = false => enable(DEBUG_OUTPUT),
    synchronous: bool = false => enable(DEBUG_OUTPUT_SYNCHRONOUS),
}

#[derive(Default)]
pub struct Debug {
    switches: Switches,
    callback: Callback,
    user: RawIn<u8>,
    log: VecDeque<Message>,
    /// The last that matches a message decides.
    rules: Vec<Rule>,
    /// The message that opened each group, and the rules from before it.
    groups: Vec<(Message, Vec<Rule>)>,
}

fn check_header([source, kind, _, severity]: Header, wildcards: bool) -> Result {
    let known = [
        (source, matches!(source, DEBUG_SOURCE_API..=DEBUG_SOURCE_OTHER)),
        (kind, matches!(kind, DEBUG_TYPE_ERROR..=DEBUG_TYPE_OTHER | DEBUG_TYPE_MARKER..=DEBUG_TYPE_POP_GROUP)),
        (severity, matches!(severity, DEBUG_SEVERITY_HIGH..=DEBUG_SEVERITY_LOW | DEBUG_SEVERITY_NOTIFICATION)),
    ];
    let unknown = known.into_iter().find(|&(value, known)| !(known || wildcards && value == DONT_CARE));
    unknown.map_or(Ok(()), |(value, _)| Err(invalid_enum(value)))
}

fn bounded_text(text: In<u8>, limit: usize) -> Result<Vec<u8>> {
    require!(text.len() < limit, INVALID_VALUE, "the text is too long");
    Ok(text.text()?.to_vec())
}

fn program_message(header: Header, text: In<u8>) -> Result<Message> {
    one_of(&[DEBUG_SOURCE_APPLICATION, DEBUG_SOURCE_THIRD_PARTY])(header[0])?;
    check_header(header, false)?;
    Ok(Message { header, text: bounded_text(text, MAX_TEXT)? })
}

impl Debug {
    pub fn new(output: bool) -> Self {
        let debug = Self { switches: Switches { output, synchronous: false }, ..Self::default() };
        debug.listen();
        debug
    }

    /// Has errors carry their reasons, if someone will see them.
    pub fn listen(&self) {
        if self.switches.output || crate::settings::get().debug {
            GlError::start_listening();
        }
    }

    pub fn report(&mut self, command: &str, call: &Call, error: &GlError) {
        let (code, reason) = (Named(error.code), error.reason());
        if crate::settings::get().debug {
            crate::notes::note(command, &call.arguments_of(command), format_args!("{code}: {reason}"));
        }
        if self.switches.output {
            let text = format!("{command}: {code}: {reason}");
            self.emit([DEBUG_SOURCE_API, DEBUG_TYPE_ERROR, error.code, DEBUG_SEVERITY_HIGH], text.as_bytes());
        }
    }

    fn emit(&mut self, header: Header, text: &[u8]) {
        let matches =
            |rule: &&Rule| rule.pattern.iter().zip(header).all(|(wanted, field)| wanted.is_none_or(|w| w == field));
        let enabled = self.rules.iter().rfind(matches).map_or(header[3] != DEBUG_SEVERITY_LOW, |rule| rule.enabled);
        if !self.switches.output || !enabled {
            return;
        }
        if self.callback.address() != 0 {
            self.callback.call(header, text, self.user);
        } else if self.log.len() < MAX_ENTRIES {
            self.log.push_back(Message { header, text: text.to_vec() });
        }
    }

    pub fn flag(&mut self, cap: u32) -> Option<&mut bool> {
        self.switches.flag(cap)
    }

    pub fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            DEBUG_LOGGED_MESSAGES => self.log.len().values(),
            DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => self.log.front().map_or(0, |message| message.text.len() + 1).values(),
            DEBUG_GROUP_STACK_DEPTH => (self.groups.len() + 1).values(),
            _ => return self.switches.get(pname),
        })
    }

    pub fn pointer(&self, pname: u32) -> Option<usize> {
        match pname {
            DEBUG_CALLBACK_FUNCTION => Some(self.callback.address()),
            DEBUG_CALLBACK_USER_PARAM => Some(self.user.address()),
            _ => None,
        }
    }
}

impl Context {
    pub(crate) fn debug_message_callback(&mut self, callback: Callback, user: RawIn<u8>) {
        (self.debug.callback, self.debug.user) = (callback, user);
    }

    pub(crate) fn debug_message_control(&mut self, header: Header, ids: Vec<u32>, enabled: bool) -> Result {
        check_header(header, true)?;
        let [source, kind, _, severity] = header.map(|field| Some(field).filter(|&field| field != DONT_CARE));
        let names_ids = source.is_some() && kind.is_some() && severity.is_none();
        require!(ids.is_empty() || names_ids, INVALID_OPERATION, "ids need a source and a type, and no severity");
        for id in ids.iter().copied().map(Some).chain(ids.is_empty().then_some(None)) {
            let pattern = [source, kind, id, severity];
            self.debug.rules.retain(|rule| rule.pattern != pattern);
            self.debug.rules.push(Rule { pattern, enabled });
        }
        Ok(())
    }

    pub(crate) fn debug_message_insert(&mut self, header: Header, text: In<u8>) -> Result {
        program_message(header, text).map(|message| self.debug.emit(message.header, &message.text))
    }

    pub(crate) fn push_debug_group(&mut self, source: u32, id: u32, text: In<u8>) -> Result {
        let message = program_message([source, DEBUG_TYPE_PUSH_GROUP, id, DEBUG_SEVERITY_NOTIFICATION], text)?;
        require!(self.debug.groups.len() + 1 < MAX_ENTRIES, STACK_OVERFLOW, "the stack holds {MAX_ENTRIES} groups");
        self.debug.emit(message.header, &message.text);
        self.debug.groups.push((message, self.debug.rules.clone()));
        Ok(())
    }

    pub(crate) fn pop_debug_group(&mut self) -> Result {
        let (message, rules) = self.debug.groups.pop().ok_or_else(|| gl_error!(STACK_UNDERFLOW, "no group is open"))?;
        let [source, _, id, severity] = message.header;
        self.debug.rules = rules;
        self.debug.emit([source, DEBUG_TYPE_POP_GROUP, id, severity], &message.text);
        Ok(())
    }

    pub(crate) fn get_debug_message_log(
        &mut self,
        count: usize,
        room: i32,
        headers: [Out<u32>; 4],
        lengths: Out<i32>,
        texts: Out<u8>,
    ) -> Result<u32> {
        let room: usize = if texts.is_null() { usize::MAX } else { room.convert()? };
        let (mut fetched, mut text) = (0, Vec::new());
        while let Some(message) =
            self.debug.log.pop_front_if(|next| fetched < count && text.len() + next.text.len() < room)
        {
            headers.iter().zip(message.header).for_each(|(out, field)| out.set(fetched, field));
            lengths.set(fetched, message.text.len() as i32 + 1);
            text.extend(message.text.into_iter().chain([0]));
            fetched += 1;
        }
        texts.fill(text);
        Ok(fetched as u32)
    }

    fn with_label(&mut self, kind: u32, name: usize, visit: impl FnOnce(&mut Vec<u8>)) -> Result {
        let (shared, name) = (&self.shared, sync_name(name));
        let visited = match kind {
            BUFFER => shared.buffers.lock().label(name).map(visit),
            TEXTURE => shared.textures.lock().label(name).map(visit),
            SAMPLER => shared.samplers.lock().label(name).map(visit),
            DISPLAY_LIST => shared.lists.lock().label(name).map(visit),
            RENDERBUFFER => shared.renderbuffers.lock().label(name).map(visit),
            FRAMEBUFFER => shared.framebuffers.lock().label(name).map(visit),
            SYNC_FENCE => shared.syncs.lock().label(name).map(visit),
            SHADER | PROGRAM => shared.shaders.lock().label(kind, name).map(visit),
            PROGRAM_PIPELINE => self.programs.pipelines.objects.label(name).map(visit),
            QUERY => self.queries.objects.label(name).map(visit),
            TRANSFORM_FEEDBACK => self.transform_feedback.objects.label(name).map(visit),
            VERTEX_ARRAY => self.arrays.label(name).map(visit),
            _ => return Err(invalid_enum(kind)),
        };
        visited.ok_or_else(|| gl_error!(INVALID_VALUE, "there is no such object"))
    }

    pub(crate) fn object_label(&mut self, kind: u32, name: usize, text: In<u8>) -> Result {
        let text = if text.is_null() { Vec::new() } else { bounded_text(text, MAX_LABEL)? };
        self.with_label(kind, name, |label| *label = text)
    }

    pub(crate) fn get_object_label(
        &mut self,
        kind: u32,
        name: usize,
        room: usize,
        length: Out<i32>,
        out: Out<u8>,
    ) -> Result {
        self.with_label(kind, name, |label| {
            length.set(0, if out.is_null() || room == 0 { label.len() } else { out.write_text(label, room) } as i32);
        })
    }
}
