//! Programs that [suspend](tilegl_ir::Op::Suspend). The word that says where one goes on holds a label, plus 1.

use tilegl_ir::{Access, RESUME_ARGUMENT};

use super::Selector;
use crate::inst::{Base, Inst, Mem, Test};
use crate::target::Target;

impl<T: Target> Selector<'_, T> {
    fn resume_word(&mut self) -> Mem {
        Mem { base: Base::Reg(self.argument(RESUME_ARGUMENT)), index: None, offset: 0 }
    }

    fn set_resume_word(&mut self, value: u32) {
        let (to, from) = (self.resume_word(), self.immediate(value as isize));
        self.push(Inst::Store { to, access: Access::U32, from });
    }

    /// No operation has this label.
    fn exit(&self) -> u32 {
        self.program.ops().len() as u32
    }

    /// Jumps to where the last run stopped. Nothing else is live here, so these values all get registers, and leave the
    /// frame as that run did.
    pub(super) fn resume(&mut self) {
        for label in self.code.resumptions.clone() {
            let word = self.resume_word();
            let (value, minus) = (self.load(Access::U32, word), Some(self.immediate(label as isize + 1)));
            self.push(Inst::Jump { label, if_zero: Some(Test { value, minus }) });
        }
    }

    pub(super) fn suspend(&mut self, label: u32) {
        self.set_resume_word(label + 1);
        self.code.insts.extend([Inst::Jump { label: self.exit(), if_zero: None }, Inst::Label(label)]);
    }

    pub(super) fn finish(&mut self) {
        if !self.code.resumptions.is_empty() {
            self.set_resume_word(0);
            self.push(Inst::Label(self.exit()));
        }
    }
}
