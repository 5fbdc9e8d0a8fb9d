// A new WordPress with the plugin, on a database of its own. Nothing leaves the machine.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { findMariadb, wordpress } from '../../../scripts/back-ends.mjs';
import { dist } from '../static/server.mjs';
import { applications, freePort, startServer } from './processes.mjs';

export const ADMIN = { name: 'admin', password: 'only-for-this-test' };

const configFor = (url, socket) => `<?php
  const DB_NAME = 'site', DB_USER = 'root', DB_PASSWORD = '', DB_HOST = 'localhost:${socket}', DB_CHARSET = 'utf8mb4';
  const WP_HOME = '${url}', WP_SITEURL = '${url}', WP_DEFAULT_THEME = 'twentytwentythree';
  const WP_HTTP_BLOCK_EXTERNAL = true, DISABLE_WP_CRON = true, AUTOMATIC_UPDATER_DISABLED = true;
  $table_prefix = 'wp_';
  defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
  require_once ABSPATH . 'wp-settings.php';`;

const OFFLINE = `<?php
  add_filter('pre_http_request', fn() => new WP_Error('offline', 'This site makes no requests.'));
  add_filter('pre_wp_mail', '__return_false');
  add_filter('pre_option_show_avatars', '__return_zero');
  add_filter('show_admin_bar', '__return_false');
  remove_action('wp_head', 'print_emoji_detection_script', 7);`;

const INSTALL = `<?php
  const WP_INSTALLING = true;
  require 'wp-load.php';
  require 'wp-admin/includes/upgrade.php';
  wp_install('Workshop', '${ADMIN.name}', 'admin@example.com', false, '', '${ADMIN.password}');
  update_option('active_plugins', ['mortise-forms/mortise-forms.php']);`;

export async function startWordPress(folder) {
  const [site, socket, port] = [join(folder, 'site'), join(folder, 'db.sock'), await freePort()];
  const own = ['--no-defaults', `--user=${userInfo().username}`, `--datadir=${join(folder, 'db')}`];
  const small = '--innodb-log-file-size=4M';
  execFileSync('mariadb-install-db', [...own, small, '--auth-root-authentication-method=normal'], { stdio: 'pipe' });
  const database = await startServer(socket, findMariadb(), [...own, small, `--socket=${socket}`, '--skip-networking']);
  const client = ['--no-defaults', `--socket=${socket}`, '--user=root', '--default-character-set=utf8mb4', '--batch'];
  const sql = (query) => execFileSync('mariadb', [...client, '-e', query], { encoding: 'utf8' });
  const php = (input) => execFileSync('php', { cwd: site, input, encoding: 'utf8' });
  try {
    sql('create database site');
    // Debian links to libraries and settings that these pages do not use.
    cpSync(wordpress, site, { recursive: true, dereference: true, filter: existsSync });
    const plugin = join(site, 'wp-content/plugins/mortise-forms');
    cpSync(join(applications, 'wordpress'), plugin, { recursive: true });
    symlinkSync(dist, join(plugin, 'mortise'));
    mkdirSync(join(site, 'wp-content/mu-plugins'), { recursive: true });
    writeFileSync(join(site, 'wp-content/mu-plugins/offline.php'), OFFLINE);
    writeFileSync(join(site, 'wp-config.php'), configFor(`http://127.0.0.1:${port}`, socket));
    php(INSTALL);
    const server = await startServer(port, 'php', ['-S', `127.0.0.1:${port}`], { cwd: site });
    return {
      url: server.url,
      close: () => Promise.all([server.close(), database.close()]),
      /** Adds a post as the administrator, and gives its id. */
      addPost: (title, content) =>
        Number(
          php(`<?php require 'wp-load.php'; wp_set_current_user(1);
            echo wp_insert_post(['post_title' => '${title}', 'post_content' => '${content}', 'post_status' => 'publish',
              'post_date' => '2020-03-04 05:06:07']);`),
        ),
      /** The rows of a query, straight from the database. */
      select(query) {
        const [names, ...rows] = sql(`use site; select ${query}`)
          .split('\n')
          .slice(0, -1)
          .map((line) => line.split('\t'));
        return rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])));
      },
    };
  } catch (error) {
    await database.close();
    throw error;
  }
}
