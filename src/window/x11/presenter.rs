//! A window's presenter: it sends each frame over our own X connection as soon as the frame is drawn.
//!
//! That connection can block for any length of time, as it does while the program grabs the server. So all that can
//! block is left to a thread of the window's, and the program's thread waits only with a time limit. A frame in shared
//! memory takes one small request, which cannot block. The worker that finds it drawn sends that, to save waking the
//! thread.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tilegl_render::Fence;
use x11rb::connection::SequenceNumber;

use super::put_image::PutImage;
use super::second_connection::SecondConnection;

/// A thread that has had no task for this long ends, so that it does not keep a finished process alive.
const IDLE_TIME: Duration = Duration::from_secs(1);

/// A picture that is final once its fence has passed.
pub struct Frame {
    pub drawn: Fence,
    pub put_image: PutImage,
}

/// What the thread does.
enum Task {
    /// Finds out whether the server answers us, and whether we can use this graphics context of the program's.
    Probe(u32),
    /// Shows a frame that is drawn. It is done when the server has read the pixels.
    Show(Arc<Frame>),
}

/// How the last probe or frame stands.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Status {
    #[default]
    Done,
    Busy,
    Failed,
}

#[derive(Default)]
struct Mailbox {
    /// A frame that waits to be drawn.
    frame: Option<Arc<Frame>>,
    /// The request with which a worker sent the last frame, until the server is known to have handled it.
    request: Option<SequenceNumber>,
    task: Option<Task>,
    status: Status,
    has_thread: bool,
    /// Set when the window is gone, so that the thread ends at once.
    is_closed: bool,
}

/// What the thread and the program's side share. It uses `std::sync`, whose waiters leave no trace in a forked child.
struct Shared {
    connection: Arc<SecondConnection>,
    mailbox: Mutex<Mailbox>,
    task_posted: Condvar,
    task_ended: Condvar,
    progress: AtomicU64,
}

impl Shared {
    fn lock(&self) -> MutexGuard<'_, Mailbox> {
        self.mailbox.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The thread's body.
    fn serve(&self) {
        while let Some(task) = self.next_task() {
            let count_request = || _ = self.progress.fetch_add(1, Ordering::Relaxed);
            let run = || match &task {
                Task::Probe(graphics_context) => self.connection.probe(*graphics_context),
                Task::Show(frame) => self.connection.send(&frame.put_image, count_request),
            };
            let outcome = catch_unwind(AssertUnwindSafe(run)).unwrap_or(None);
            drop(task);
            self.lock().status = if outcome.is_some() { Status::Done } else { Status::Failed };
            self.task_ended.notify_all();
        }
    }

    /// `None` tells the thread to end.
    fn next_task(&self) -> Option<Task> {
        let is_idle = |mailbox: &mut Mailbox| mailbox.task.is_none() && !mailbox.is_closed;
        let waited = self.task_posted.wait_timeout_while(self.lock(), IDLE_TIME, is_idle);
        let (mut mailbox, _) = waited.unwrap_or_else(PoisonError::into_inner);
        mailbox.has_thread = mailbox.task.is_some();
        mailbox.task.take()
    }

    /// Hands a task to the thread. If no thread can be started, the task fails.
    fn post(self: &Arc<Self>, mut mailbox: MutexGuard<Mailbox>, task: Task) {
        if !mailbox.has_thread {
            let shared = self.clone();
            mailbox.has_thread = tilegl_host::spawn("tilegl-present", move || shared.serve());
        }
        (mailbox.task, mailbox.status) =
            if mailbox.has_thread { (Some(task), Status::Busy) } else { (None, Status::Failed) };
        drop(mailbox);
        self.task_posted.notify_one();
    }

    /// Sends the waiting frame if it is drawn, or has the thread send it. A worker calls this, so it never blocks.
    fn dispatch_frame(self: &Arc<Self>) {
        let mut mailbox = self.lock();
        let Some(frame) = mailbox.frame.take_if(|frame| frame.drawn.has_passed()) else { return };
        mailbox.request = self.connection.try_send(&frame.put_image);
        if mailbox.request.is_none() {
            self.post(mailbox, Task::Show(frame));
        }
    }
}

/// The program's side. It takes a probe or a frame only when the last one is [`Status::Done`].
pub struct Presenter(Arc<Shared>);

impl Presenter {
    pub fn new(connection: Arc<SecondConnection>) -> Self {
        let (mailbox, task_posted, task_ended, progress) = Default::default();
        Self(Arc::new(Shared { connection, mailbox, task_posted, task_ended, progress }))
    }

    /// Starts to find out whether the server answers us, and whether we can use a graphics context of the program's.
    pub fn probe(&self, graphics_context: u32) {
        self.0.post(self.0.lock(), Task::Probe(graphics_context));
    }

    /// Has a frame shown once it is drawn. A probe must have succeeded before.
    pub fn show(&self, frame: Arc<Frame>) {
        let (drawn, shared, mut mailbox) = (frame.drawn, self.0.clone(), self.0.lock());
        (mailbox.frame, mailbox.status) = (Some(frame), Status::Busy);
        drop(mailbox);
        drawn.then(move || shared.dispatch_frame());
    }

    /// Takes the frame back, unless its sending has begun. Tells whether it did.
    pub fn withdraw(&self) -> bool {
        if self.0.connection.is_inherited() {
            return false;
        }
        let mut mailbox = self.0.lock();
        let is_withdrawn = mailbox.frame.take().is_some() || mailbox.task.take().is_some();
        if is_withdrawn {
            mailbox.status = Status::Done;
        }
        is_withdrawn
    }

    /// Waits at most `limit` for the probe or the frame. In a forked child the thread is gone, so both have failed.
    pub fn wait(&self, limit: Duration) -> Status {
        if self.0.connection.is_inherited() {
            return Status::Failed;
        }
        let is_with_thread = |mailbox: &mut Mailbox| mailbox.status == Status::Busy && mailbox.request.is_none();
        let waited = self.0.task_ended.wait_timeout_while(self.0.lock(), limit, is_with_thread);
        let (mailbox, _) = waited.unwrap_or_else(PoisonError::into_inner);
        let Some(request) = mailbox.request else { return mailbox.status };
        drop(mailbox);
        let status = match self.0.connection.wait_for(request, limit) {
            Some(true) => Status::Done,
            Some(false) => return Status::Busy,
            None => Status::Failed,
        };
        let mut mailbox = self.0.lock();
        (mailbox.request, mailbox.status) = (None, status);
        status
    }

    /// A number that grows while a large picture is being sent.
    pub fn progress(&self) -> u64 {
        self.0.progress.load(Ordering::Relaxed)
    }
}

impl Drop for Presenter {
    fn drop(&mut self) {
        if !self.0.connection.is_inherited() {
            self.0.lock().is_closed = true;
            self.0.task_posted.notify_one();
        }
    }
}
