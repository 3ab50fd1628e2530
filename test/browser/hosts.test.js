import { expect } from 'chai';
import { open, until } from './support/page.js';

const project = (more = '') => `<jinja-live inventory="hosts" template="{{ port }}" ${more}>
  <pre slot="file" data-name="hosts">[web]\noak\nelm port=2</pre>
  <pre slot="file" data-name="group_vars/web.yml">port: 1</pre></jinja-live>`;

describe('an example with an inventory', () => {
  it('lets the reader pick a host, and see why a variable has its value there', async () => {
    const { example } = await open(project());
    await example.shows('1');
    example.choose('Host', 'elm');
    await example.shows('2');
    await example.click('Why this value?');
    await until(() => example.all('.why li').length === 2);
    expect(example.texts('.why code')).to.eql(['2', '1']);
    expect(example.texts('.why .position')).to.eql([' · hosts, line 3', ' · group_vars/web.yml, line 1']);
  });
});

describe('the files of a playground', () => {
  function rename(example, name) {
    const input = example.find('.manager input');
    input.value = name;
    input.dispatchEvent(new Event('change'));
  }

  it('are a tree, in which they can be added, renamed and removed', async () => {
    const { example } = await open(project('playground'));
    const names = () => Object.keys(example.element.files).sort();
    await until(() => example.find('.tree li li')?.textContent.trim() === 'web.yml');
    rename(example, 'prod.ini');
    expect([names(), example.element.inventory]).to.eql([['group_vars/web.yml', 'prod.ini'], 'prod.ini']);
    await example.click('Add a file');
    await until(() => example.find('.manager input').value === 'file.j2');
    rename(example, 'prod.ini');
    await example.says('notice', 'already');
    rename(example, 'host_vars/oak.yml');
    await until(() => example.button('oak.yml'));
    await example.type('file', 'port: 3');
    await example.shows('3');
    await example.click('Remove');
    await example.shows('1');
    await example.click('Undo');
    await example.shows('3');
  });
});
