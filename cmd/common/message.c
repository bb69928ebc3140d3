/* Standard error: messages of one line each, and a progress line that any message clears. */
#include "cmd/common/runner.h"

#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

static const char *program;
static _Thread_local held_messages *holder;

/* A thread of its own writes the progress line, so `screen` guards both this state and standard error. */
static pthread_mutex_t screen = PTHREAD_MUTEX_INITIALIZER;
static struct {
    bool running, shown;
    const char *activity;
    unsigned percent;
} progress;

void name_program(const char *name)
{
    program = name;
    print_warning = message;
}

static void clear_progress(void)
{
    if (progress.shown)
        fputs("\r\033[K", stderr);
    progress.shown = false;
}

void message(const char *format, ...)
{
    char line[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    for (char *c = line; *c; c++)
        if (is_control(*c))
            *c = '?';
    if (holder) {
        holder->count++;
        if (holder->cx)
            text_append(holder->cx, &holder->lines, (text){line, strlen(line) + 1});
        return;
    }
    pthread_mutex_lock(&screen);
    clear_progress();
    fprintf(stderr, "%s: %s\n", program, line);
    pthread_mutex_unlock(&screen);
}

void hold_messages(held_messages *held)
{
    holder = held;
}

void print_held(const held_messages *held)
{
    for (size_t start = 0; start < held->lines.count; start += strlen(held->lines.at + start) + 1)
        message("%s", held->lines.at + start);
}

void announce(const char *activity)
{
    if (holder)
        return;
    pthread_mutex_lock(&screen);
    progress.activity = activity;
    progress.percent = 0;
    pthread_mutex_unlock(&screen);
}

void raise_progress(unsigned percent)
{
    pthread_mutex_lock(&screen);
    progress.percent = PG_MAX(progress.percent, percent);
    pthread_mutex_unlock(&screen);
}

void pause_progress(bool paused)
{
    pthread_mutex_lock(&screen);
    progress.running = !paused;
    if (paused)
        clear_progress();
    pthread_mutex_unlock(&screen);
    if (paused)
        announce(NULL);
}

/* Once a second, writes a line such as "finding the cut tree, 12 s, 40%". A job in the background keeps
 * quiet, so as not to write over what its user is typing. */
static void *write_progress(void *unused)
{
    (void)unused;
    for (const double began = seconds_now();;) {
        sleep(1);
        const pid_t foreground = tcgetpgrp(STDERR_FILENO);
        pthread_mutex_lock(&screen);
        if (progress.running && (foreground <= 0 || foreground == getpgrp())) {
            char share[16];
            snprintf(share, sizeof share, ", %u%%", progress.percent);
            fprintf(stderr, "\r%s: %s, %.0f s%s\033[K", program,
                    progress.activity ? progress.activity : "working", seconds_now() - began,
                    progress.percent > 0 ? share : "");
            progress.shown = true;
        }
        pthread_mutex_unlock(&screen);
    }
    return NULL;
}

/* A timer could do without a thread, but it would take over SIGALRM, with which a user may mean to end the
 * tool. The thread blocks all signals, so a signal really waits when the main thread blocks it. */
void start_progress(void)
{
    const sigset_t mask = block_signals();
    pthread_t thread;
    if (pthread_create(&thread, NULL, write_progress, NULL) == 0)
        pthread_detach(thread);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}
