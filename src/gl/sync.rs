//! Sync objects (`GL_ARB_sync`). A `GLsync` is a name in disguise, so a stale one is harmless.

use super::prelude::*;
use render::Fence;
use std::time::Duration;

/// The name that a handle stands for. No object has the name 0.
pub fn sync_name(handle: usize) -> u32 {
    u32::try_from(handle).unwrap_or(0)
}

impl Context {
    fn fence(&self, handle: usize) -> Result<Fence> {
        let fence = self.shared.syncs.lock().get(sync_name(handle)).copied();
        fence.ok_or_else(|| gl_error!(INVALID_VALUE, "{handle:#x} is not a sync object"))
    }

    pub(crate) fn fence_sync(&mut self, condition: u32, flags: u32) -> Result<usize> {
        one_of(&[SYNC_GPU_COMMANDS_COMPLETE])(condition)?;
        require!(flags == 0, INVALID_VALUE, "there are no flags");
        let fence = self.renderer().flush();
        let mut syncs = self.shared.syncs.lock();
        let name = syncs.reserve(1)?.start;
        syncs.insert(name, fence);
        Ok(name as usize)
    }

    pub(crate) fn is_sync(&mut self, handle: usize) -> bool {
        self.shared.syncs.lock().exists(sync_name(handle))
    }

    pub(crate) fn delete_sync(&mut self, handle: usize) -> Result {
        if handle != 0 {
            self.fence(handle)?;
            self.shared.syncs.lock().remove(sync_name(handle));
        }
        Ok(())
    }

    pub(crate) fn client_wait_sync(&mut self, handle: usize, flags: u32, nanoseconds: u64) -> u32 {
        let checked = value_if(|flags| flags & !SYNC_FLUSH_COMMANDS_BIT == 0)(flags);
        match checked.and(self.fence(handle)) {
            Ok(fence) if fence.has_passed() => ALREADY_SIGNALED,
            Ok(fence) if nanoseconds > 0 && fence.wait_for(Duration::from_nanos(nanoseconds)) => CONDITION_SATISFIED,
            Ok(_) => TIMEOUT_EXPIRED,
            Err(error) => {
                self.record_error(&"glClientWaitSync", error);
                WAIT_FAILED
            }
        }
    }

    /// The fence's work has been submitted, so later jobs that use the same resources wait for it anyway. That leaves
    /// the commands that finish all work, because no job declares what they are about to change.
    pub(crate) fn wait_sync(&mut self, handle: usize, flags: u32, timeout: u64) -> Result {
        require!(flags == 0 && timeout == u64::MAX, INVALID_VALUE, "the flags must be 0 and the timeout ignored");
        self.fence(handle).map(|fence| self.renderer.follow(fence))
    }

    pub(crate) fn get_sync(
        &mut self,
        handle: usize,
        pname: u32,
        room: usize,
        length: Out<i32>,
        out: Out<i32>,
    ) -> Result {
        let fence = self.fence(handle)?;
        let value = match pname {
            OBJECT_TYPE => SYNC_FENCE,
            SYNC_STATUS if fence.has_passed() => SIGNALED,
            SYNC_STATUS => UNSIGNALED,
            SYNC_CONDITION => SYNC_GPU_COMMANDS_COMPLETE,
            SYNC_FLAGS => 0,
            _ => return Err(invalid_enum(pname)),
        };
        out.fill([value as i32].into_iter().take(room));
        length.set(0, room.min(1) as i32);
        Ok(())
    }
}
