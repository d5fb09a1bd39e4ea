/* The job queue. The calling thread works too, whenever it has nothing to deliver. */
#include "base/jobs.h"

#include "base/vector.h"

#include <pthread.h>
#include <unistd.h>

/* How many finished jobs may wait for an earlier one, for each thread. It bounds their memory. */
enum {
  LEAD_PER_THREAD = 8,
  MOST_THREADS = 256
};

typedef struct Job {
  const Jobs *jobs;
  size_t index;
  ap_context *context;
  Region *region;
  void *result;
  ap_status status;
  bool finished;
} Job;

typedef struct Queue {
  const Jobs *jobs;
  ap_context *context;
  Job *window; /* job i lies at i % window_size */
  size_t window_size;
  pthread_t *threads;
  size_t thread_count;

  pthread_mutex_t lock; /* guards what follows, and each `finished` */
  pthread_cond_t changed;
  size_t begun;
  size_t delivered;
  bool closed; /* no further job begins */
} Queue;

size_t jobs_thread_count(size_t threads) {
  if (threads == 0) {
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
    threads = cores > 0 ? (size_t)cores : 1;
  }
  return MIN(threads, MOST_THREADS);
}

static void work_on(Region *region, void *data) {
  Job *job = data;
  job->result = region_zeroed(region, 1, job->jobs->result_size);
  job->jobs->work(region, job->index, job->result, job->jobs->data);
}

static void discard(Job *job) {
  region_free(job->region);
  ap_context_free(job->context);
  job->region = NULL;
  job->context = NULL;
}

static bool job_can_begin(const Queue *queue) {
  return !queue->closed && queue->begun < queue->jobs->count &&
         queue->begun < queue->delivered + queue->window_size;
}

/* Called with the lock, which it gives up while it works. */
static void run_next_job(Queue *queue) {
  Job *job = &queue->window[queue->begun % queue->window_size];
  *job = (Job){.jobs = queue->jobs, .index = queue->begun++};
  pthread_mutex_unlock(&queue->lock);

  job->context = ap_context_fork(queue->context);
  job->region = job->context ? region_new(job->context) : NULL;
  job->status = job->region ? region_try(job->region, work_on, job) : AP_ERROR_MEMORY;

  pthread_mutex_lock(&queue->lock);
  job->finished = true;
  queue->closed |= job->status != AP_OK;
  pthread_cond_broadcast(&queue->changed);
}

static void *serve_queue(void *data) {
  Queue *queue = data;
  pthread_mutex_lock(&queue->lock);
  while (!queue->closed && queue->begun < queue->jobs->count) {
    if (job_can_begin(queue))
      run_next_job(queue);
    else
      pthread_cond_wait(&queue->changed, &queue->lock);
  }
  pthread_mutex_unlock(&queue->lock);
  return NULL;
}

/* The next job to deliver, or NULL when there is none left. */
static Job *await_next_result(Queue *queue) {
  Job *job = &queue->window[queue->delivered % queue->window_size];
  pthread_mutex_lock(&queue->lock);
  while (job && !(queue->delivered < queue->begun && job->finished)) {
    if (job_can_begin(queue))
      run_next_job(queue);
    else if (queue->delivered < queue->begun)
      pthread_cond_wait(&queue->changed, &queue->lock);
    else
      job = NULL;
  }
  pthread_mutex_unlock(&queue->lock);
  return job;
}

static void make_room_after(Queue *queue, Job *job) {
  discard(job);
  pthread_mutex_lock(&queue->lock);
  queue->delivered++;
  pthread_cond_broadcast(&queue->changed);
  pthread_mutex_unlock(&queue->lock);
}

static void deliver_all(Region *region, void *data) {
  Queue *queue = data;
  bool stopped = false;
  for (Job *job; (job = await_next_result(queue));) {
    if (!job->region)
      region_fail(region, AP_ERROR_MEMORY, NOWHERE, "out of memory");
    if (job->status < 0) {
      context_copy_error(queue->context, job->context);
      region_raise(region, job->status);
    }
    stopped |= job->status != AP_OK;
    if (job->result)
      queue->jobs->deliver(region, job->index, job->result, queue->jobs->data);
    make_room_after(queue, job);
  }
  if (stopped)
    region_raise(region, AP_UNKNOWN);
}

static void close_queue(Queue *queue) {
  pthread_mutex_lock(&queue->lock);
  queue->closed = true;
  pthread_cond_broadcast(&queue->changed);
  pthread_mutex_unlock(&queue->lock);
  for (size_t i = 0; i < queue->thread_count; i++)
    pthread_join(queue->threads[i], NULL);
  for (size_t i = 0; i < queue->window_size; i++)
    discard(&queue->window[i]);
  pthread_cond_destroy(&queue->changed);
  pthread_mutex_destroy(&queue->lock);
}

void jobs_run(Region *region, const Jobs *jobs) {
  if (jobs->count == 0)
    return;
  size_t threads = jobs->count == 1 ? 1 : MIN(jobs->count, jobs_thread_count(jobs->threads));
  Region *scratch = region_child(region);
  Queue queue = {.jobs = jobs,
                 .context = region_context(region),
                 .window_size = threads * LEAD_PER_THREAD,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .changed = PTHREAD_COND_INITIALIZER};
  queue.window = NEW_ARRAY(scratch, Job, queue.window_size);
  queue.threads = NEW_ARRAY(scratch, pthread_t, threads);

  /* If the system refuses a thread, fewer threads do the same work. */
  while (queue.thread_count + 1 < threads &&
         pthread_create(&queue.threads[queue.thread_count], NULL, serve_queue, &queue) == 0)
    queue.thread_count++;

  ap_status status = region_try(region, deliver_all, &queue);
  close_queue(&queue);
  region_free(scratch);
  if (status != AP_OK)
    region_raise(region, status);
}
