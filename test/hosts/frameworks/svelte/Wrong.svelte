<!-- Each line that ends in "wrong" must fail the type check, and no other. -->
<script lang="ts"></script>

<mt-button variant="danger" size="small"></mt-button>
<mt-textarea rows="3" maxlength={9}></mt-textarea>
<mt-button variant="dangerous"></mt-button><!-- wrong -->
<mt-textarea rows="many"></mt-textarea><!-- wrong -->
<mt-input clearable="no"></mt-input><!-- wrong -->
<mt-select options={['a']}></mt-select><!-- wrong -->
<mt-dialog onmt-close={(event) => event.detail.index}></mt-dialog><!-- wrong -->
