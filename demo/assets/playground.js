// The starting point is opened as a share link, so that it counts as an edit, which Reset takes back.
const PROJECT = {
  inventory: 'inventory.ini',
  vars: '',
  template: `- name: Set up the web servers
  hosts: web
  roles:
    - site`,
  files: {
    'inventory.ini': '[web]\noak\nelm\n\n[db]\nash ansible_host=192.0.2.20\n',
    'group_vars/web.yml': 'domain: example.org\n',
    'host_vars/elm.yml': 'site_port: 8443\n',
    'roles/site/defaults/main.yml': 'site_port: 80\ndomain: localhost\n',
    'roles/site/tasks/main.yml': `- name: Write the site's config
  ansible.builtin.template:
    src: site.conf.j2
    dest: /etc/nginx/conf.d/site.conf
`,
    'roles/site/templates/site.conf.j2': `server {
    listen {{ site_port }};
    server_name {{ inventory_hostname }}.{{ domain }};
    set $database {{ hostvars[groups.db[0]].ansible_host }};
}
`,
  },
};

await customElements.whenDefined('jinja-live');
document.querySelector('#starters').hidden = false;
document.querySelector('#project').addEventListener('click', async () => {
  const link = await Object.assign(document.createElement('jinja-live'), PROJECT).shareLink();
  await document.querySelector('#playground').openLink(link);
});
