//! A window's presenter: a thread that waits until a frame is drawn, and sends it over our own X connection.
//!
//! That connection can block for any length of time, as it does while the program grabs the server. So only
//! presenters use it, and the program's thread waits for a presenter only with a time limit.

use std::ffi::CString;
use std::mem::ManuallyDrop;
use std::os::fd::AsFd;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Duration;

use tilegl_render::Fence;
use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::{ChangeGCAux, ConnectionExt};

use super::Connection;
use super::put_image::PutImage;

/// How often the thread looks at a frame that the program's thread is expected to send.
const STANDBY_TIME: Duration = Duration::from_millis(2);
/// A thread that has had no task for this long ends, so that it does not keep a finished process alive.
const IDLE_TIME: Duration = Duration::from_secs(1);

/// Our own connection to a server, which the presenters of its windows share. The first of them opens it.
pub struct SecondConnection {
    display_name: CString,
    /// The process that may use it. A forked child shares the socket with its parent, and must leave it alone.
    process: u32,
    connection: OnceLock<Option<Connection>>,
    is_closed: AtomicBool,
}

impl SecondConnection {
    pub fn new(display_name: CString) -> Arc<Self> {
        let (process, connection, is_closed) = (std::process::id(), OnceLock::new(), AtomicBool::new(false));
        Arc::new(Self { display_name, process, connection, is_closed })
    }

    pub fn is_inherited(&self) -> bool {
        self.process != std::process::id()
    }

    fn get(&self) -> Option<&Connection> {
        let connect = || Connection::connect(Some(&self.display_name)).ok().map(|(connection, _)| connection);
        self.connection.get_or_init(connect).as_ref().filter(|_| !self.is_closed.load(Ordering::Relaxed))
    }

    /// Makes every request fail from now on, also those for which a presenter is waiting.
    pub fn close(&self) {
        self.is_closed.store(true, Ordering::Relaxed);
        if let Some(Some(connection)) = self.connection.get().filter(|_| !self.is_inherited()) {
            let _ = rustix::net::shutdown(connection.as_fd(), rustix::net::Shutdown::Both);
        }
    }
}

impl Drop for SecondConnection {
    fn drop(&mut self) {
        if self.is_inherited() {
            // Disconnecting would shut the socket down for the parent too.
            let _ = ManuallyDrop::new(self.connection.take());
        } else if let Some(Some(connection)) = self.connection.get() {
            // Nothing is left to send. But this takes xcb's lock, which shows ThreadSanitizer that the presenters'
            // use of the connection came before its end.
            let _ = connection.flush();
        }
    }
}

/// A picture that is final once its fence has passed.
pub struct Frame {
    pub drawn: Fence,
    pub put_image: PutImage,
}

pub enum Task {
    /// Finds out whether the server answers us, and whether we can use this graphics context of the program's.
    Probe(u32),
    /// Shows a frame. It is done when the server has read the pixels.
    Show(Arc<Frame>),
    /// The same, for a frame that will probably be withdrawn. The thread only looks now and then whether it is drawn,
    /// which spares waking it for each frame.
    StandBy(Arc<Frame>),
}

impl Task {
    fn run(&self, connection: &Connection, progress: &AtomicU64) -> Option<()> {
        match self {
            Task::Probe(graphics_context) => {
                connection.change_gc(*graphics_context, &ChangeGCAux::new()).ok()?.check().ok()
            }
            Task::Show(frame) | Task::StandBy(frame) => {
                frame.drawn.sleep_until_passed();
                frame.put_image.send(connection, || _ = progress.fetch_add(1, Ordering::Relaxed))?;
                connection.get_input_focus().ok()?.reply().ok().map(drop)
            }
        }
    }
}

/// How the last task stands.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Status {
    #[default]
    Done,
    Busy,
    Failed,
}

#[derive(Default)]
struct Mailbox {
    task: Option<Task>,
    status: Status,
    has_thread: bool,
    /// Whether the thread will look at the mailbox again within [`STANDBY_TIME`].
    is_standing_by: bool,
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
            let run = || task.run(self.connection.get()?, &self.progress);
            let outcome = catch_unwind(AssertUnwindSafe(run)).unwrap_or(None);
            drop(task);
            self.lock().status = if outcome.is_some() { Status::Done } else { Status::Failed };
            self.task_ended.notify_all();
        }
    }

    /// `None` tells the thread to end.
    fn next_task(&self) -> Option<Task> {
        let mut mailbox = self.lock();
        loop {
            let is_idle = |mailbox: &mut Mailbox| mailbox.task.is_none() && !mailbox.is_closed;
            let waited = self.task_posted.wait_timeout_while(mailbox, IDLE_TIME, is_idle);
            (mailbox, _) = waited.unwrap_or_else(PoisonError::into_inner);
            if !matches!(mailbox.task, Some(Task::StandBy(_))) {
                mailbox.has_thread = mailbox.task.is_some();
                return mailbox.task.take();
            }
            mailbox.is_standing_by = true;
            (mailbox, _) = self.task_posted.wait_timeout(mailbox, STANDBY_TIME).unwrap_or_else(PoisonError::into_inner);
            mailbox.is_standing_by = false;
            if matches!(&mailbox.task, Some(Task::StandBy(frame)) if frame.drawn.has_passed()) {
                return mailbox.task.take();
            }
        }
    }
}

/// The program's side of the thread. It takes one task at a time.
pub struct Presenter(Arc<Shared>);

impl Presenter {
    pub fn new(connection: Arc<SecondConnection>) -> Self {
        let (mailbox, task_posted, task_ended, progress) = Default::default();
        Self(Arc::new(Shared { connection, mailbox, task_posted, task_ended, progress }))
    }

    /// Hands over a task, after the last one is [`Status::Done`]. If no thread can be started, it fails.
    pub fn start(&self, task: Task) {
        let mut mailbox = self.0.lock();
        if !mailbox.has_thread {
            let shared = self.0.clone();
            mailbox.has_thread = tilegl_host::spawn("tilegl-present", move || shared.serve());
        }
        let needs_waking = !(mailbox.is_standing_by && matches!(task, Task::StandBy(_)));
        (mailbox.task, mailbox.status) =
            if mailbox.has_thread { (Some(task), Status::Busy) } else { (None, Status::Failed) };
        drop(mailbox);
        if needs_waking {
            self.0.task_posted.notify_one();
        }
    }

    /// Takes the task back, unless the thread has begun it. Tells whether it did.
    pub fn withdraw(&self) -> bool {
        if self.0.connection.is_inherited() {
            return false;
        }
        let mut mailbox = self.0.lock();
        mailbox.task.take().inspect(|_| mailbox.status = Status::Done).is_some()
    }

    /// Waits at most `limit` for the task to end. In a forked child the thread is gone, so every task has failed.
    pub fn wait(&self, limit: Duration) -> Status {
        if self.0.connection.is_inherited() {
            return Status::Failed;
        }
        let is_busy = |mailbox: &mut Mailbox| mailbox.status == Status::Busy;
        let waited = self.0.task_ended.wait_timeout_while(self.0.lock(), limit, is_busy);
        waited.unwrap_or_else(PoisonError::into_inner).0.status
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
